@import java.util.List
@import java.util.Map
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.modelling.Placing
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Component
@import org.hyrounds.station.Station
@import org.hyrounds.station.drawing.Sheet
@param Page page
@param Workspace work
@param Station model
@param Placing placing
@param Sheet sheet
!{List<Component> unplaced = placing.unplaced(model);}
@template.model.frame(page = page, work = work, step = "drawing", lead = "Inspectors tap components on these sheets. Any that you do not place appear in a grid on a further sheet.", content = @`
  @if(sheet == null)
    <p class="card empty">This station has no drawing. <a href="${work.link("import")}">Import one</a>, or go on without.</p>
  @else
    @if(placing.sheets().size() > 1)
      <nav class="chips" aria-label="Sheets">@for(Sheet each : placing.sheets())<a href="${work.link("drawing", "sheet", each.id())}" aria-current="${each.id().equals(sheet.id()) ? "page" : null}">${each.title()}</a>@endfor</nav>
    @endif
    <form class="card stack" id="place" method="post" action="${work.link("drawing")}">
      @template.page.csrf(page)
      <input type="hidden" name="sheet" value="${sheet.id()}">
      <h2>${unplaced.isEmpty() ? "Every component has its place" : Words.count(unplaced.size(), "component") + " to place"}</h2>
      <div class="fields">
        <label class="grow">Component
          <select name="component" required>
            @if(unplaced.isEmpty())<option value>Choose one to move</option>@endif
            @for(Component each : unplaced)<option value="${each.id()}">${each.tag()}, ${each.name()}</option>@endfor
            <optgroup label="Move on this sheet">@for(var each : sheet.placements())@if(!each.component().isEmpty())<option value="${each.component()}">${model.plant().component(each.component()).tag()} (${each.component()})</option>@endif@endfor</optgroup>
          </select>
        </label>
        <label>From the left, of ${(int) sheet.width()} mm<input name="x" inputmode="decimal" required></label>
        <label>From the top, of ${(int) sheet.height()} mm<input name="y" inputmode="decimal" required></label>
        <button>Place</button>
      </div>
      <p class="hint scripted">Or click its place on the sheet. With a keyboard, move the sheet by plus, minus and the arrows, and press Enter.</p>
    </form>
    @template.model.viewer(sheet = sheet, view = new SheetView(work, "", Map.of()), placing = true)
  @endif
  <div class="row"><a class="button primary" href="${work.link("history")}">Next: history</a></div>
`)
