@import org.hyrounds.server.modelling.Mistake
@param Workspace work
@param Mistake mistake
<p class="banner danger" role="alert"><a href="${EditPages.linkTo(work, mistake)}">${mistake.entry() == null ? mistake.problem().place() : mistake.entry().address()}</a>: ${mistake.problem().cause()} ${mistake.problem().fix()}</p>
