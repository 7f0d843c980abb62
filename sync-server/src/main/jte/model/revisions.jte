@import java.util.List
@import org.hyrounds.server.access.Permission
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Station
@import org.hyrounds.sync.wire.Revision
@param Page page
@param List<Revision> revisions
@param Workspace work
!{Station station = page.station();}
@template.page.layout(page = page, lead = Words.count(station.plant().components().size(), "component") + ", " + Words.count(station.logic().gates().size(), "gate") + " and " + Words.count(station.logic().hazards().size(), "hazard") + ". Every revision stays, so any past assessment can be repeated.", actions = @`
  @if(page.may(Permission.MODEL))
    <form class="row" method="post" action="${page.link("model")}">
      @template.page.csrf(page)
      @if(station.site().draft())<button name="page" value="review">Review and approve</button>@endif
      <button name="page" value="import">Import a newer drawing</button>
      <button name="page" value="history">Import a history</button>
      <button class="primary">${work == null ? "Edit" : "Go on editing"}</button>
    </form>
  @endif
`, content = @`
  <section class="card">
    <h2>Revisions</h2>
    <div class="scroll"><table class="middle" id="revisions">
      <thead><tr><th>Revision</th><th>Published</th><th>Files</th><th><span class="unseen">Actions</span></th></tr></thead>
      <tbody>
      @for(Revision revision : revisions)
        <tr>
          <td><code>${Words.revision(revision.id())}</code> @if(revision.id().equals(station.revision()))@template.page.badge(Tone.GOOD, "In force")@endif</td>
          <td>${page.labels().time(revision.published())}</td>
          <td><a href="${page.link("model/files", "revision", revision.id())}">Download</a></td>
          <td class="number">@if(page.may(Permission.MODEL) && !revision.id().equals(station.revision()))<form method="post" action="${page.link("model")}">@template.page.csrf(page)<input type="hidden" name="page" value="review"><button class="small" name="revision" value="${revision.id()}">Preview going back to it</button></form>@endif</td>
        </tr>
      @endfor
      </tbody>
    </table></div>
  </section>
  <section class="card">
    <h2>Repeat an assessment</h2>
    <form class="fields" action="${page.link("model/assessment")}">
      <label>Under revision<select name="revision">@for(Revision revision : revisions)<option value="${revision.id()}">${Words.revision(revision.id())}, ${page.labels().date(revision.published())}</option>@endfor</select></label>
      <label>At (empty for now)<input name="at" placeholder="2026-02-01 12:00"></label>
      <label>With the records<select name="records"><option value="known">that had arrived by then</option><option value="all">that are here today</option></select></label>
      <button>Assess</button>
    </form>
  </section>
`)
