@import java.util.TreeSet
@import org.hyrounds.assessment.Goal
@import org.hyrounds.assessment.plan.Deferral
@import org.hyrounds.assessment.plan.MaintenancePlan
@import org.hyrounds.server.console.risk.Answer
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Words
@param Page page
@param Answer<MaintenancePlan> answer
@param Goal goal
@param Deferral deferral
@param String chart
@template.page.layout(page = page, lead = "The fewest hours that hold the expected risk under every limit for a year. It is a proposal, and changes nothing.", content = @`
  @template.planning.nav(page, "schedule")
  <form class="fields" method="get">
    @template.planning.goal(page, goal)
    <button>Show</button>
  </form>
  <section class="card stack" id="defer">
    <h2>The cost of deferring a job</h2>
    <form class="fields" method="get" action="#defer">
      <input type="hidden" name="of" value="${goal.targets().get(0)}">
      <label>Tag <input name="component" size="12" required value="${page.query("component")}"></label>
      !{var jobs = new TreeSet<String>(java.util.List.of("repair", "replace")); page.station().plant().classes().values().forEach(type -> jobs.addAll(type.checks().keySet()));}
      <label>Job <select name="job">@for(String job : jobs)<option value="${job}" selected="${job.equals(page.query("job"))}">${Words.plain(job)}</option>@endfor</select></label>
      <label>By (days) <input name="days" type="number" min="1" max="364" required value="${page.query("days")}"></label>
      <button>Work it out</button>
    </form>
    @if(deferral != null)
      <p>Done on ${page.labels().date(deferral.until())} instead of ${page.labels().date(deferral.due())}, the risk meanwhile averages
        <strong>${Words.chance(deferral.deferred())}</strong> instead of ${Words.chance(deferral.onTime())}, and peaks at ${Words.chance(deferral.peak())}.</p>
    @endif
  </section>
  @template.risk.answer("plan", answer, content = @`
    !{MaintenancePlan plan = answer.value();}
    @if(!plan.holdsAll())<p class="banner danger">No plan was found that holds every limit.</p>@endif
    <section class="card stack">
      <h2>Calendar: ${Math.round(plan.calendar().hoursPerYear())} hours a year. Proposal: ${Math.round(plan.proposed().hoursPerYear())}</h2>
      <p class="hint">Where the calendar is well under a limit, the proposal saves hours by letting the risk rise towards it. It knows only the risks that have a limit.</p>
      $unsafe{chart}
      <div class="scroll"><table>
        <thead><tr><th>Limit on</th><th class="number">Limit</th><th class="number">Calendar's peak</th><th class="number">Proposal's peak</th><th>Proposal</th></tr></thead>
        <tbody>
        @for(var standing : plan.limits())
          !{boolean perYear = standing.limit().perYear();}
          <tr>
            <td>${page.labels().target(standing.limit().target())}</td>
            <td class="number">${Words.measure(standing.limit().value(), perYear)}</td>
            <td class="number">${Words.measure(standing.calendarPeak(), perYear)}</td>
            <td class="number">${Words.measure(standing.proposedPeak(), perYear)}</td>
            <td>@template.page.badge(standing.held() ? Tone.GOOD : Tone.DANGER, standing.held() ? "Holds it" : "Exceeds it")</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    </section>
    <section class="card stack">
      <h2>Proposed work</h2>
      <div class="scroll"><table>
        <thead><tr><th>Tag</th><th>Do</th><th class="number">Every, now</th><th class="number">Every, proposed</th><th>Next</th></tr></thead>
        <tbody>
        @for(var job : plan.proposed().maintenance())
          <tr><td>@template.page.subject(page, job.component().id())</td><td>${Words.plain(job.name())}</td><td></td><td></td><td>${page.labels().date(plan.timeOf(job))}</td></tr>
        @endfor
        @for(var routine : plan.proposed().routines())
          <tr>
            <td>@template.page.subject(page, routine.first().component().id())</td>
            <td>${page.labels().check(routine.check())} @if(routine.check().mandatory())@template.page.badge(Tone.PLAIN, "Mandatory")@endif</td>
            <td class="number">${routine.check().everyHours() == 0 ? "–" : Words.exact(routine.check().everyHours() / 24) + " d"}</td>
            <td class="number">${Words.exact(routine.everyHours() / 24)} d</td>
            <td>${page.labels().date(plan.timeOf(routine.first()))}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    </section>
  `)
`)
