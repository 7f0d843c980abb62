@import java.util.List
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Pages
@import org.hyrounds.server.console.page.RecordRow
@import org.hyrounds.server.wording.Links
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Limit
@param Page page
@param StationView view
@param Situation situation
@param List<RecordRow> rows
@template.page.layout(page = page, lead = view.station.site().description(), live = view.isPresent(), actions = @`
  <form class="fields" method="get"><label>As known on <input type="date" name="known" value="${page.known()}" required></label><button>Show</button></form>
`, content = @`
  @template.risk.situation(page, situation)
  @if(!situation.limits.isEmpty())
    <section class="card">
      <h2>Risk against the site's limits</h2>
      <div class="scroll"><table>
        <thead><tr><th>Risk</th><th class="number">Now</th><th class="number">Limit</th><th>Share of the limit</th><th>State</th></tr></thead>
        <tbody>
        @for(var status : situation.limits)
          !{Limit limit = status.limit();}
          <tr data-limit="${limit.target()}">
            <td><a href="${page.link("trend", "of", limit.target(), "measure", limit.perYear() ? "frequency" : "")}">${view.labels.target(limit.target())}</a></td>
            <td class="number">@template.page.figure(page, limit.target(), status.value(), limit.perYear())</td>
            <td class="number muted">${Words.measure(limit.value(), limit.perYear())}</td>
            <td class="gauge" title="${Words.ofLimit(status.share())}">@template.page.bar(status.share(), situation.toneOf(status))<span class="unseen">${Words.ofLimit(status.share())}</span></td>
            <td>@template.page.badge(situation.toneOf(status), situation.verdictOn(status))</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      <p class="hint">A figure per year counts how often a release begins. It falls while one is already under way, so read it with the probability.</p>
    </section>
  @endif
  @if(!view.assessment.warnings().isEmpty())
    <section class="card" id="warnings">
      <h2>Records that the model flags</h2>
      <ul class="list">@for(var warning : view.assessment.warnings().stream().limit(Pages.ROWS).toList())<li><a href="${Links.record(view.station.id(), warning.record())}">${Words.plain(warning.kind())}</a><span class="note">${warning.message()}</span></li>@endfor</ul>
    </section>
  @endif
  <section class="card">
    <div class="spread"><h2>Latest records</h2><a href="${Links.station(view.station.id(), "records")}">All records</a></div>
    @template.page.records(page = page, rows = rows)
  </section>
  @template.risk.posteriors(page, view.assessment)
  @template.risk.basis(page, view)
`)
