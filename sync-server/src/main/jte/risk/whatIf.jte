@import java.util.List
@import org.hyrounds.assessment.change.Supposition
@import org.hyrounds.assessment.Assessment
@import org.hyrounds.assessment.Finding
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Words
@import org.hyrounds.support.Names
@param Page page
@param StationView view
@param List<Supposition> supposed
@param Answer<Assessment> after = null
@template.page.layout(page = page, lead = "Try a failure, a repair or a bypass before it happens. Nothing is stored.", actions = @`
  <a class="button" href="${page.link("rankings", "by", "diagnosis")}">Diagnose an outcome</a>
`, content = @`
  <form class="card stack" method="get">
    <input type="hidden" name="known" value="${page.known()}" disabled="${page.known().isEmpty()}">
    @for(Supposition each : supposed)
      <label class="choice"><input type="checkbox" name="if" value="${each.text()}" checked><span><strong>${view.labels.target(each.event().id())}</strong> ${Supposition.phrase(each.kind())}</span></label>
    @endfor
    <div class="fields">
      <label class="grow">${supposed.isEmpty() ? "Suppose that" : "And that"} <select name="event"><option value="">Choose a component and a failure mode</option>
        @for(String id : view.assessment.events().keySet())<option value="${id}">${view.labels.target(id)}</option>@endfor
      </select></label>
      <select name="kind" aria-label="What happens to it">@for(var kind : Supposition.Kind.values())<option value="${Names.of(kind)}">${Supposition.phrase(kind)}</option>@endfor</select>
      <button class="primary">Work it out</button>
    </div>
    @if(supposed.isEmpty() && !view.assessment.openFindings().isEmpty())
      <nav class="chips" aria-label="Suggestions">
        @for(String event : view.assessment.openFindings().stream().map(Finding::event).filter(view.assessment.events()::containsKey).distinct().limit(4).toList())
          <a href="${page.self("if", "replaced:" + event)}">Replace ${view.station.plant().event(event).component().tag()}</a>
        @endfor
      </nav>
    @endif
  </form>
  @if(after != null)
    <section class="card">
      <h2>The watched risks</h2>
      @template.risk.answer("after", after, content = @`
        <div class="scroll"><table>
          <thead><tr><th>Probability of</th><th class="number">Now</th><th class="number">Then</th><th>Change</th><th>Limits</th></tr></thead>
          <tbody>
          @for(String target : view.station.watched())
            !{double now = view.probability(target);}
            !{double then = after.value().risk(target).probability();}
            !{boolean same = Words.chance(now).equals(Words.chance(then));}
            <tr data-target="${target}" data-then="${then}">
              <td>${view.labels.target(target)}</td><td class="number">@template.page.figure(page, target, now)</td><td class="number"><strong>${Words.chance(then)}</strong></td>
              <td class="${same ? "muted" : then > now ? "toned danger" : "toned good"}">${same ? "About the same" : then > now ? "↑ Rises" : "↓ Falls"}</td>
              <td>@if(after.value().limits().stream().anyMatch(status -> status.exceeded() && status.limit().target().equals(target)))@template.page.badge(Tone.DANGER, "Over")@endif</td>
            </tr>
          @endfor
          </tbody>
        </table></div>
        @for(var warning : after.value().warnings())@if(!view.assessment.warnings().contains(warning))<p class="banner warning">${warning.message()}</p>@endif@endfor
        <p class="hint">A part with an open finding stays failed until it is repaired or replaced, whatever a later check says.</p>
      `)
    </section>
  @endif
  @template.risk.basis(page, view)
`)
