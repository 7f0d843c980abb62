@import org.hyrounds.server.console.page.Page
@import org.hyrounds.support.Problem
@param Page page
@param Workspace work
@param String text
@param Problem problem
@param int line
@template.model.frame(page = page, work = work, step = "edit", lead = "The whole station file. You can also edit it elsewhere, and paste it here.", content = @`
  @template.model.sections(work, "")
  @if(problem != null)<p class="banner danger" role="alert">${problem.place()}: ${problem.cause()} ${problem.fix()}</p>@endif
  <form class="card stack" method="post" action="${work.link("text")}">
    @template.model.guard(page, work)
    <textarea class="code" name="text" rows="28" wrap="off" spellcheck="false" aria-label="station.yaml" data-line="${line > 0 ? Integer.toString(line) : null}">${text}</textarea>
    <div class="spread"><button class="primary">Save</button><a href="/station.schema.json">JSON Schema, for your editor</a></div>
  </form>
`)
