@import java.util.List
@import org.hyrounds.assessment.Importance
@import org.hyrounds.assessment.methods.AveragePfd
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Barrier
@import org.hyrounds.station.Event
@import org.hyrounds.station.Hazard
@import org.hyrounds.station.Logic
@import org.hyrounds.station.Outcome
@param Page page
@param StationView view
@param Hazard hazard
@param List<Importance> causes = null
@param Answer<List<AveragePfd>> pfd = null
@template.page.layout(page = page, content = @`
  @if(hazard == null)
    <p class="card empty">This station's model has no hazards yet.</p>
  @else
    <nav class="chips" aria-label="Hazards">
      @for(Hazard each : view.station.logic().hazards().values())
        <a href="${page.self("hazard", each.id())}" aria-current="${each.id().equals(hazard.id()) ? "true" : null}">${view.labels.hazard(each)}@if(each.outcomes().keySet().stream().anyMatch(end -> view.hasFindingUnder(each.id() + "/" + end)))<span class="key danger" title="Open finding">!</span>@endif</a>
      @endfor
    </nav>
    !{String top = Logic.eventOf(hazard.top());}
    <div class="card bow-tie">
      <section><h2>Likeliest causes, of ${causes.size()}</h2><ul class="causes">
        @for(Importance cause : causes.subList(0, Math.min(causes.size(), 5)))
          !{Event event = view.station.plant().event(cause.event());}
          !{boolean open = view.hasFindingUnder(cause.event());}
          <li><div class="node ${open ? "danger" : "plain"}">
            <div class="spread">@template.page.subject(page, event.component().id())@template.page.figure(page, cause.event(), cause.probability())</div>
            <span class="hint">${view.labels.mode(event.mode())}${open ? ". Finding open" : ""}</span>
          </div></li>
        @endfor
      </ul></section>
      <section><h2>Top event</h2><ul class="centre"><li><div class="node top-event"><strong>${view.labels.hazard(hazard)}</strong><span class="large">@template.page.figure(page, top, view.probability(top))</span></div></li></ul></section>
      <section><h2>Barriers, in order</h2><ul class="barriers">
        @for(Barrier barrier : hazard.barriers().values())
          !{String id = hazard.id() + "/" + barrier.id();}
          !{Tone health = PlantPages.healthOf(view, hazard, barrier);}
          <li><div class="node ${health.css()}" data-barrier="${id}">
            <strong>${view.labels.barrier(barrier)}</strong>
            <span>Fails: @template.page.figure(page, id, view.assessment.barriers().get(id).probability())</span>
            <span class="hint toned">${PlantPages.healthWords(health)}</span>
          </div></li>
        @endfor
      </ul></section>
      <section><h2>Outcomes</h2><ul class="ends">
        @for(Outcome outcome : hazard.outcomes().values())
          !{String id = hazard.id() + "/" + outcome.id();}
          !{boolean over = view.assessment.limits().stream().anyMatch(status -> status.exceeded() && status.limit().target().equals(id));}
          <li><div class="node ${over ? "danger" : "plain"}">
            <div class="spread"><strong>${Words.plain(outcome.id())}</strong>@template.page.figure(page, id, view.probability(id))</div>
            @if(over)<span class="hint toned">Over its limit</span>@endif
          </div></li>
        @endfor
      </ul></section>
    </div>
    @if(!hazard.instruction().isEmpty())<p class="banner plain">The site's instruction: ${hazard.instruction()}</p>@endif
    <section class="card">
      <h2>The barriers over ten years of scheduled tests</h2>
      @template.risk.answer("pfd", pfd, content = @`
        <div class="scroll"><table>
          <thead><tr><th>Barrier</th><th class="number">PFDavg</th><th class="number">Peak before a test</th><th>Band</th></tr></thead>
          <tbody>@for(AveragePfd each : pfd.value())<tr><td>${view.labels.target(each.target())}</td><td class="number">@template.page.figure(page, each.target(), each.average())</td><td class="number">${Words.chance(each.peak())}</td><td>${each.silBand() == 0 ? "Below SIL 1" : "SIL " + each.silBand()}</td></tr>@endfor</tbody>
        </table></div>
        <p class="hint">The average probability of failing on demand, with the rates learned so far. The band only places that number; it is no SIL claim.</p>
      `)
    </section>
    @template.risk.basis(page, view)
  @endif
`)
