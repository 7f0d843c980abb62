@import java.util.List
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.modelling.Merge
@param Page page
@param Workspace work
@param List<Merge.Change> theirs
@param List<String> clashes
@param String revision
@template.model.frame(page = page, work = work, step = "review", lead = "A newer revision was published after you began. Take in its changes, so that yours do not undo them.", content = @`
  <section class="card"><h2>What the newer revision changed</h2>@template.model.changes(theirs)</section>
  <form class="card stack" method="post" action="${work.link("merge")}">
    @template.model.guard(page, work)
    <input type="hidden" name="revision" value="${revision}">
    @if(clashes.isEmpty())
      <p>None of it touches what you changed.</p>
    @else
      <p class="banner warning">You changed these too: ${String.join(", ", clashes)}.</p>
      <fieldset><legend>For those, keep</legend>
        <label class="choice"><input type="radio" name="keep" value="theirs" required>The published version</label>
        <label class="choice"><input type="radio" name="keep" value="mine">Mine</label>
      </fieldset>
    @endif
    <div><button class="primary">Take in the changes</button></div>
  </form>
`)
