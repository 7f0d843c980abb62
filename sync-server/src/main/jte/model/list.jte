@import java.util.Locale
@import java.util.Map
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Pages
@import org.hyrounds.server.modelling.Entry
@import org.hyrounds.server.modelling.Library
@import org.hyrounds.server.modelling.Mistake
@param Page page
@param Workspace work
@param Entry list
@param Map<String, Object> entries
@param long from
@param Mistake mistake
@template.model.frame(page = page, work = work, step = "edit", lead = list.schema().text("description"), content = @`
  @template.model.sections(work, list.path().get(0))
  @if(mistake != null)@template.model.mistake(work, mistake)@endif
  <section class="card">
    <div class="spread">
      <form class="row" action="${work.link("edit")}" role="search"><input type="hidden" name="at" value="${list.address()}"><input name="find" value="${page.query("find")}" aria-label="Text to find"><button>Find</button></form>
      <a class="button primary" href="${work.link("edit", "at", list.address(), "new", "1")}">New ${list.schema().member().text("title").toLowerCase(Locale.ROOT)}</a>
    </div>
    @template.model.entries(work, list, entries.entrySet().stream().skip(from).limit(Pages.ROWS).toList())
    @template.page.pager(page, from + Pages.ROWS < entries.size() ? Long.toString(from + Pages.ROWS) : "")
  </section>
  @if(list.address().equals("classes"))
    <form class="card fields" method="post" action="${work.link("library")}">
      @template.page.csrf(page)
      <label class="grow">Add a class from the library<select name="class">@for(var type : Library.names().entrySet())@if(!entries.containsKey(type.getKey()))<option value="${type.getKey()}">${type.getValue()}</option>@endif@endfor</select></label>
      <button>Add</button>
    </form>
  @elseif(list.address().equals("gates"))
    <section class="card stack">
      @template.model.upload(page = page, action = work.link("tree"), label = "Add a fault tree in Open-PSA format", button = "Import the tree")
      <p class="hint">A basic event named like xv101-leak is the station's xv101/leak. Any other becomes a new component.</p>
    </section>
  @endif
`)
