@import java.util.List
@import java.util.Locale
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.modelling.Entry
@import org.hyrounds.server.modelling.Setting
@param Page page
@param Workspace work
@param EntryForm form
!{Entry entry = form.entry();}
@template.model.frame(page = page, work = work, step = "edit", lead = entry.path().size() > 2 ? "Of " + entry.path().get(1) + "." : entry.schema().text("description"), content = @`
  @template.model.sections(work, entry.path().get(0))
  @if(form.mistake() != null && form.settings(false).stream().noneMatch(each -> form.isWrong(each) && each.control() != Setting.Control.FLAG))
    @if(entry.equals(form.mistake().entry()))<p class="banner danger" role="alert">${form.mistake().problem().cause()} ${form.mistake().problem().fix()}</p>
    @else @template.model.mistake(work, form.mistake())@endif
  @endif
  <form class="card stack" id="entry" method="post" action="${work.link("edit")}">
    @template.page.csrf(page)
    <input type="hidden" name="at" value="${(form.isNew() ? entry.parent() : entry).address()}">
    <input type="hidden" name="stamp" value="${form.stamp()}">
    <div class="settings">
      @if(form.isNew())
        <label>${entry.path().get(0).equals("limits") ? "On the gate or outcome" : "ID"}<input name="new-id" value="${form.id()}" list="targets" required><span class="hint">It cannot be changed later.</span></label>
        <datalist id="targets">@for(String target : form.targets())<option value="${target}"></option>@endfor</datalist>
      @endif
      @for(Setting setting : form.settings(false))@template.model.setting(form, setting)@endfor
    </div>
    @if(!form.settings(true).isEmpty())
      <details><summary>More settings</summary><div class="settings">@for(Setting setting : form.settings(true))@template.model.setting(form, setting)@endfor</div></details>
    @endif
    <div class="spread">
      <div class="row">
        <button class="primary">Save</button>
        @if(form.keepable())<button name="action" value="keep">Save, and mend it in the next step</button>@endif
        @if(entry.isMember())<a class="button" href="${work.link("edit", "at", EditPages.pageOf(entry).address())}">Back</a>@endif
      </div>
      @if(entry.isMember() && !form.isNew())<button class="danger" formaction="${work.link("remove")}" data-confirm="Remove ${entry.id()}${entry.isComponent() ? " and its parts" : ""} from your draft?">Remove</button>@endif
    </div>
  </form>
  @if(!form.isNew())
    @for(String key : entry.schema().settings().keySet())
      !{Entry list = entry.child(key);}
      @if(list.isList())
        <section class="card">
          <div class="spread"><h2>${list.schema().text("title")}</h2><a class="button small" href="${work.link("edit", "at", list.address(), "new", "1")}">New ${list.schema().member().text("title").toLowerCase(Locale.ROOT)}</a></div>
          @template.model.entries(work, list, List.copyOf(list.in(form.document()).entrySet()))
        </section>
      @endif
    @endfor
    @if(form.isMode())@template.model.opinions(page, work, form)@endif
  @endif
`)
