@import java.util.List
@import org.hyrounds.record.Result
@import org.hyrounds.record.StationRecord
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Pages
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Labels
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Station
@param Page page
@param Workspace work
@param Station model
@param History history
@param TableForm table
@param String from
!{Labels labels = new Labels(model);}
@template.model.frame(page = page, work = work, step = "history", lead = "Past checks and repairs from a spreadsheet. They are stored together with the model when you publish, or not at all.", content = @`
  <section class="card">@template.model.upload(page = page, action = work.link("history"), label = table == null ? "A table (CSV, XLSX) with a date, a tag and a check or action in each row" : "Another table in place of " + String.join(", ", work.names(Workspace.HISTORY)), button = "Preview", droppable = table != null)</section>
  @if(table != null)
    @template.model.problems(history.problems())
    <form class="stack" method="post" action="${work.link("history")}">
      @template.model.guard(page, work)
      <section class="card stack">
        <h2>${history.questions().isEmpty() ? "How the table is read" : "The table leaves " + Words.count(history.questions().size(), "question") + " open"}</h2>
        <div class="settings">
          @template.model.question(work, history, "date-order", "01/02/2026 is", List.of("day-first", "1 February", "month-first", "January 2"))
          @template.model.question(work, history, "decimal-mark", "Decimals are marked by", List.of("point", "a point: 1.250", "comma", "a comma: 1,250"))
          @template.model.question(work, history, "repeated-hour", "A time in autumn's repeated hour is", List.of("first", "the first, in summer time", "second", "the second, in winter time"))
          @template.model.question(work, history, "replaced", "Parts were replaced", List.of("failed", "because they had failed", "planned", "as planned, or for reasons unknown"))
          <label>The history is complete from<input name="from" value="${from}"><span class="hint">@if(history.read() != null && history.read().earliest().isPresent())The first row is of ${labels.date(history.read().earliest().get())}. @endif From then on, no record means that nothing was done.</span></label>
        </div>
        <div><button class="${history.ready() ? null : "primary"}">Apply</button></div>
      </section>
      @template.model.columns(work, table)
    </form>
    @if(history.read() != null && history.ready())
      <section class="card stack" id="records">
        <h2>${Words.count(history.records().size(), "record")} read</h2>
        @for(String note : history.read().notes())<p class="banner plain">${note}</p>@endfor
        <div class="scroll limited" tabindex="0"><table>
          <thead><tr><th>Time</th><th>Component</th><th>What</th><th>Result</th><th class="number">Reading</th></tr></thead>
          <tbody>
          @for(StationRecord row : history.records().stream().limit(Pages.ROWS).toList())
            <tr><td class="nowrap muted">${labels.when(row)}</td><td>${labels.subject(row.subject())}</td><td>${labels.action(row)}</td><td>@if(row.result() != Result.NONE)@template.page.badge(Tone.of(row.result()), Words.plain(row.result()))@endif</td><td class="number">${labels.reading(row)}</td></tr>
          @endfor
          </tbody>
        </table></div>
        @if(history.records().size() > Pages.ROWS)<p class="hint">These are the first ${Pages.ROWS}.</p>@endif
      </section>
    @endif
  @endif
  @if(history.ready())<div class="row"><a class="button ${table == null ? "" : "primary"}" href="${work.link("review")}">Next: review</a></div>@endif
`)
