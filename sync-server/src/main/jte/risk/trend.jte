@import java.util.List
@import org.hyrounds.assessment.RiskPoint
@import org.hyrounds.assessment.methods.Crossing
@import org.hyrounds.assessment.methods.IncidentForecast
@import org.hyrounds.assessment.methods.Trend
@import org.hyrounds.server.chart.TrendChart
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Words
@param Page page
@param StationView view
@param String target
@param String days
@param Answer<Trend> trend
@param Answer<List<Crossing>> crossings
@param Answer<IncidentForecast> incidents
!{boolean perYear = page.query("measure").equals("frequency");}
@template.page.layout(page = page, content = @`
  <form class="fields" method="get">
    @template.risk.choose(page, view, target)
    <label>Measure <select name="measure">@for(String measure : List.of("probability", "frequency"))@template.page.option(measure, Words.plain(measure), page.query("measure"))@endfor</select></label>
    <label>History <select name="days">@for(String each : List.of("30", "180", "365", "730", "3650"))@template.page.option(each, each + " days", days)@endfor</select></label>
    <button>Show</button>
  </form>
  <section class="card">
    <div class="spread"><h2>${view.labels.target(target)}</h2><span>Probability now: <span class="large">@template.page.figure(page, target, view.probability(target))</span></span></div>
    @template.risk.answer("curve", trend, content = @`
      $unsafe{TrendChart.of(trend.value(), perYear, view.labels).size(1100, 380).toSvg()}
      <p class="hint">Each point uses the records up to its time. The forecast supposes that nothing more is checked or mended.@if(perYear) A frequency counts how often a release begins, so it falls while one is under way: that is no good news.@endif</p>
      <details><summary>The same as a table</summary><div class="scroll"><table>
        <thead><tr><th>Time</th><th class="number">Probability</th><th class="number">90 % interval</th><th class="number">Frequency</th></tr></thead>
        <tbody>@for(RiskPoint point : trend.value().points())<tr><td>${view.labels.time(point.at())}</td><td class="number">${Words.chance(point.risk().probability())}</td><td class="number">${Words.interval(point.risk())}</td><td class="number">${Words.perYear(point.risk().perYear())}</td></tr>@endfor</tbody>
      </table></div></details>
    `)
  </section>
  <div class="columns even">
    <section class="card">
      <h2>When the limit is reached</h2>
      @template.risk.answer("crossings", crossings, content = @`
        @for(Crossing crossing : crossings.value())
          !{String limit = Words.measure(crossing.limit().value(), crossing.limit().perYear());}
          @if(crossing.reachedAlready())<p class="banner danger">The limit of ${limit} is already reached.</p>
          @elseif(crossing.at() != null)<p class="banner warning">With nothing done, ${limit} is reached on ${view.labels.date(crossing.at())}. Check or maintain by ${view.labels.date(crossing.maintainBy())}.</p>
          @else <p>With nothing done, ${limit} is not reached before ${view.labels.date(crossing.until())}.${view.hasFindingUnder(target) ? " But a finding beneath it is open." : ""}</p>
          @endif
        @else
          <p class="muted">The site sets no limit on this risk.</p>
        @endfor
      `)
    </section>
    <section class="card">
      <h2>Near misses and incidents in the next 30 days</h2>
      @template.risk.answer("incidents", incidents, content = @`
        !{IncidentForecast next = incidents.value();}
        <dl class="stats">
          <div><dt>Expected</dt><dd>${Words.number(next.next().mean())}</dd></div>
          <div><dt>90 % interval</dt><dd>${next.p05()} to ${next.p95()}</dd></div>
          <div><dt>At least one</dt><dd>${Words.chance(next.anyProbability())}</dd></div>
        </dl>
        <p class="hint">Negative binomial, from ${Words.count(next.incidents(), "recorded event")} at the whole station in ${Words.number(next.periods())} periods of 30 days, with Jeffreys' prior.</p>
      `)
    </section>
  </div>
  @template.risk.basis(page, view)
`)
