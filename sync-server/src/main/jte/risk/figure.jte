@import java.util.List
@import org.hyrounds.assessment.Risk
@import org.hyrounds.assessment.RiskPoint
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Barrier
@import org.hyrounds.station.Event
@import org.hyrounds.station.Limit
@param Page page
@param StationView view
@param String target
@param RiskPoint point
!{Risk risk = point.risk();}
@template.page.layout(page = page, lead = "How this figure was made.", actions = @`
  <a class="button" href="${page.link("trend", "of", target)}">Trend</a><a class="button" href="${page.link("rankings", "of", target)}">What drives it</a>
`, content = @`
  <section class="card stack">
    <dl class="stats large">
      <div><dt>Probability of being in this state</dt><dd data-value="${risk.probability()}">${Words.chance(risk.probability())}<span class="note">90 % interval ${Words.interval(risk)}</span></dd></div>
      <div><dt>How often it begins</dt><dd data-value="${risk.perYear()}">${Words.perYear(risk.perYear())}<span class="note">90 % interval ${Words.number(point.perYearP05())} to ${Words.number(point.perYearP95())}</span></dd></div>
    </dl>
    <dl class="facts">
      <dt>Method</dt><dd>${risk.method()}@if(risk.relativeError() > 0), with a standard error of ${Words.share(risk.relativeError())} of the value@endif</dd>
      <dt>Unrounded</dt><dd><code>${risk.probability()}</code></dd>
      <dt>Name in the model</dt><dd><code>${target}</code></dd>
      <dt>Model revision</dt><dd><code>${view.assessment.revision()}</code></dd>
      @for(Limit limit : view.station.limits())@if(limit.target().equals(target))<dt>Limit</dt><dd>${Words.measure(limit.value(), limit.perYear())}. ${limit.source().describe()}</dd>@endif@endfor
      @for(Barrier barrier : Inputs.barriers(view.station, target))@if(barrier.fixed())<dt>${view.labels.barrier(barrier)}</dt><dd>Fails with a prior probability of ${Words.chance(barrier.probability())}. ${barrier.source().describe()}</dd>@endif@endfor
    </dl>
    @template.risk.basis(page, view)
  </section>
  !{List<Event> events = Inputs.rates(view.station, target);}
  @if(!events.isEmpty())
    <section class="card">
      <h2>The rates that it rests on</h2>
      <div class="scroll"><table>
        <thead><tr><th>Class and failure mode</th><th class="number">Prior mean</th><th class="number">Posterior mean</th><th>Prior and its source</th></tr></thead>
        <tbody>
        @for(Event event : events)
          !{var rate = view.assessment.rates().get(event.rateId());}
          <tr>
            <td>${view.labels.type(event.component().type())}<span class="note">${view.labels.mode(event.mode())}, ${Rates.unitOf(rate)}</span></td>
            <td class="number">${Words.number(rate.prior().mean())}<span class="note">${Rates.intervalOf(rate.prior())}</span></td>
            <td class="number">${Words.number(rate.posterior().mean())}<span class="note">${Rates.intervalOf(rate.posterior())}</span></td>
            <td>${Rates.describe(event.mode().prior())}<span class="note">${event.mode().source().describe()}</span></td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    </section>
  @endif
`)
