@import org.hyrounds.assessment.change.Movement
@import org.hyrounds.assessment.Goal
@import org.hyrounds.server.console.risk.Answer
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Links
@import org.hyrounds.server.wording.Words
@param Page page
@param Goal goal
@param Answer<Movement> answer
@template.page.layout(page = page, lead = "The change in a risk between two times, split into parts that add up to it.", content = @`
  @template.planning.nav(page, "why")
  <form class="fields" method="get">
    @template.planning.goal(page, goal)
    <label>From <input name="from" type="date" value="${page.query("from")}"></label>
    <label>To <input name="to" type="date" value="${page.query("to")}"></label>
    <button>Explain</button>
  </form>
  @template.risk.answer("why", answer, content = @`
  !{Movement movement = answer.value();}
  <section class="card stack">
    <h2>From ${Words.chance(movement.before())} on ${page.labels().date(movement.from())} to ${Words.chance(movement.after())} on ${page.labels().date(movement.to())}</h2>
    <p id="sentence">${movement.sentence()}</p>
    <div class="scroll"><table>
      <thead><tr><th>Cause</th><th class="number">Change in probability</th></tr></thead>
      <tbody>
      @for(var total : movement.totals().entrySet())
        <tr data-cause="${total.getKey().name()}" data-amount="${total.getValue()}"><td>${Words.plain(total.getKey())}</td><td class="number">${total.getValue() > 0 ? "+" : ""}${Words.number(total.getValue())}</td></tr>
      @endfor
      <tr><th scope="row">Together</th><td class="number">${movement.change() > 0 ? "+" : ""}${Words.number(movement.change())}</td></tr>
      </tbody>
    </table></div>
  </section>
  !{var named = movement.parts().stream().filter(part -> !part.records().isEmpty()).toList();}
  <section class="card stack">
    <h2>Record by record</h2>
    @if(named.isEmpty())<p class="empty">No finding, repair or bypass in this period bears on this risk.</p>
    @else
      <div class="scroll"><table>
        <thead><tr><th>When</th><th>Record</th><th class="number">Change in probability</th></tr></thead>
        <tbody>
        @for(var part : named)
          !{var record = part.records().get(0);}
          <tr>
            <td>${page.labels().when(record)}</td>
            <td><a href="${Links.record(page.station().id(), record.id())}">${page.labels().headline(record)}</a>@if(part.records().size() > 1) and ${part.records().size() - 1} more like it@endif</td>
            <td class="number">${part.amount() > 0 ? "+" : ""}${Words.number(part.amount())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    @endif
  </section>
  `)
`)
