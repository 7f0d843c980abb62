@import java.time.ZoneId
@import java.util.List
@import java.util.Map
@import java.util.TreeSet
@import org.hyrounds.format.plant.ImportedPlant
@import org.hyrounds.format.plant.PlantItem
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.modelling.Comparison
@import org.hyrounds.server.modelling.Library
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Component
@import org.hyrounds.station.drawing.Sheet
@param Page page
@param Workspace work
@param ImportPages.Preview preview
@param int from
!{List<String> names = work.names(Workspace.PLANT);}
!{Comparison comparison = preview.comparison();}
@template.model.frame(page = page, work = work, step = "import", lead = work.hasModel() ? "Components keep their identity and history. The new files replace the whole drawing, so give every sheet." : "Check what was read, and say what no file tells.", content = @`
  <section class="card">@template.model.upload(page = page, action = work.link("import"), label = names.isEmpty() ? "DEXPI files; or an equipment list, with PDF, SVG, PNG or JPEG sheets" : "Other files in place of " + String.join(", ", names), button = "Preview", several = true, droppable = !names.isEmpty())</section>
  @template.model.problems(preview.problems())
  @if(!names.isEmpty())
  <form class="stack" method="post" action="${work.link("import")}">
    @template.model.guard(page, work)
    <input type="hidden" name="after" value="${from}">
    @if(preview.table() != null)@template.model.columns(work, preview.table())@endif
    @if(preview.read() != null)
      !{ImportedPlant plant = preview.read().plant();}
      !{List<PlantItem> fresh = preview.fresh();}
      @if(!work.hasModel())
        <section class="card stack">
          <h2>About the station</h2>
          <div class="settings narrow">
            <label>ID<input name="fact/id" value="${work.answer("fact/id")}" required pattern="[A-Za-z0-9][A-Za-z0-9._\-]{0,63}"><span class="hint">For addresses, as in harbour-road.</span></label>
            <label>Name<input name="fact/name" value="${work.answer("fact/name")}"></label>
            <label>Time zone<input name="fact/zone" value="${work.answer("fact/zone")}" list="zones" required data-zone></label>
            <label>Commissioned<input type="date" name="fact/commissioned" value="${work.answer("fact/commissioned")}" required></label>
            <label>History is complete from<input type="date" name="fact/from" value="${work.answer("fact/from")}" required><span class="hint">With no history, today.</span></label>
          </div>
          <datalist id="zones">@for(String zone : new TreeSet<>(ZoneId.getAvailableZoneIds()))<option value="${zone}"></option>@endfor</datalist>
        </section>
      @elseif(comparison != null)
        !{List<PlantItem> retagged = plant.items().stream().filter(comparison::retagged).toList();}
        <section class="card stack" id="comparison">
          <dl class="stats large">
            <div><dt>Kept with their history</dt><dd>${comparison.kept().size()}</dd></div>
            <div><dt>Added (+)</dt><dd>${fresh.size()}</dd></div>
            <div><dt>Removed</dt><dd class="${comparison.removed().isEmpty() ? null : "warning"}">${comparison.removed().size()}</dd></div>
            <div><dt>Retagged (T)</dt><dd>${retagged.size()}</dd></div>
            <div><dt>In doubt (?)</dt><dd class="${comparison.questions().isEmpty() ? null : "warning"}">${comparison.questions().size()}</dd></div>
          </dl>
          <ul class="list limited" tabindex="0">
            @for(PlantItem item : fresh)<li>@template.page.badge(Tone.PLAIN, "Added") ${item.tag().isEmpty() ? item.id() : item.tag()}</li>@endfor
            @for(Component gone : comparison.removed())<li>@template.page.badge(Tone.WARNING, "Removed") ${gone.tag()} <span class="muted">${gone.name()}</span></li>@endfor
            @for(PlantItem item : retagged)<li>@template.page.badge(Tone.PLAIN, "Retagged") ${comparison.kept().get(item.id()).tag()} → ${item.tag()}</li>@endfor
          </ul>
          @if(!fresh.isEmpty() || !preview.questions().isEmpty())<div class="settings narrow"><label>Added components were fitted on<input type="date" name="fact/fitted" value="${work.answer("fact/fitted")}"></label></div>@endif
        </section>
      @endif
      @if(!preview.questions().isEmpty())
        <section class="card stack">
          <h2>Which component is this?</h2>
          <p class="hint">A wrong match would give one part another's history, so these are not guessed.</p>
          <div class="settings">
            @for(Comparison.Question question : preview.questions())
              !{String name = Workspace.PLANT + "same/" + question.item().id();}
              <label>${question.item().tag()} (${question.item().id()})
                <select name="${name}">
                  <option value>Not answered</option>
                  @for(Component candidate : question.candidates())<option value="${candidate.id()}" selected="${work.answer(name).equals(candidate.id())}">The station's ${candidate.tag()} (${candidate.id()})</option>@endfor
                  <option value="${Comparison.NEW}" selected="${work.answer(name).equals(Comparison.NEW)}">A new component</option>
                </select>
              </label>
            @endfor
          </div>
        </section>
      @endif
      @for(String note : plant.notes())<p class="banner plain">${note}</p>@endfor
      @if(!preview.read().unplaced().isEmpty())<p class="banner plain">${Words.count(preview.read().unplaced().size(), "component")} on no sheet. You can place them in the next step.</p>@endif
      !{SheetView view = SheetView.ofImport(work, plant, comparison);}
      @for(Sheet sheet : plant.drawing().sheets())@template.model.viewer(sheet = sheet, view = view)@endfor
      @if(!fresh.isEmpty())
        !{Map<String, String> library = Library.names();}
        <section class="card">
          <h2>${Words.count(fresh.size(), comparison == null ? "component" : "added component")}, with suggested classes</h2>
          <p class="hint">A class brings failure modes, priors and checks from the library, and the seals that drawings leave out.</p>
          <div class="scroll limited"><table class="middle" id="items">
            <thead><tr><th>Tag</th><th>ID</th><th>In the file</th><th>Line or area</th><th>Class</th></tr></thead>
            <tbody>
            @for(PlantItem item : fresh.stream().skip(from).limit(ImportPages.ITEMS_SHOWN).toList())
              !{String name = Workspace.PLANT + "class/" + item.id();}
              !{String chosen = work.answer(name).isEmpty() ? Library.suggest(item) : work.answer(name);}
              <tr><td class="tag">${item.tag()}</td><td><code>${item.id()}</code></td><td>${item.type()} <span class="muted">${item.name()}</span></td><td>${item.section()}</td>
                <td><select name="${name}" aria-label="Class of ${item.id()}">@for(var type : library.entrySet())<option value="${type.getKey()}" selected="${type.getKey().equals(chosen)}">${type.getValue()}</option>@endfor</select></td></tr>
            @endfor
            </tbody>
          </table></div>
          @if(fresh.size() > ImportPages.ITEMS_SHOWN)
            <p class="hint">Update the preview before you turn the page, to keep your choices.</p>
            @template.page.pager(page, from + ImportPages.ITEMS_SHOWN < fresh.size() ? Integer.toString(from + ImportPages.ITEMS_SHOWN) : "")
          @endif
        </section>
      @endif
      <div class="row">
        <button formnovalidate>Update the preview</button>
        <button class="primary" name="action" value="accept">${work.hasModel() ? "Take it into the draft" : "Make the draft"}</button>
      </div>
    @endif
  </form>
  @endif
`)
