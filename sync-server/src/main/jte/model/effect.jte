@import java.util.List
@import org.hyrounds.assessment.Assessment
@import org.hyrounds.assessment.Risk
@import org.hyrounds.assessment.Warning
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Words
@param Effect effect
!{Assessment before = effect.before();}
!{Assessment after = effect.after();}
@for(String formula : after.asPublished())<p class="banner warning">As published: ${formula}.</p>@endfor
@for(var limit : after.limits())
  @if(limit.exceeded())<p class="banner danger">${effect.names().getOrDefault(limit.limit().target(), limit.limit().target())}: ${Words.measure(limit.value(), limit.limit().perYear())} is ${Words.ofLimit(limit.share())}.</p>@endif
@endfor
@if(before != null && after.openFindings().size() < before.openFindings().size())
  <p class="banner warning">Open findings fall from ${before.openFindings().size()} to ${after.openFindings().size()}. Make sure that they were mended, and not only taken out of the model.</p>
@elseif(!after.openFindings().isEmpty())
  <p class="banner warning">${Words.count(after.openFindings().size(), "finding")} open. A failure that is already there raises the probability, and may lower the frequency of new ones.</p>
@endif
<div class="scroll"><table id="effect">
  <thead><tr><th>Gate or outcome</th>@if(before != null)<th class="number">Probability now</th>@endif<th class="number">${before == null ? "Probability" : "After publishing"}</th><th class="number">90 % interval</th>@if(before != null)<th class="number">Frequency now</th>@endif<th class="number">${before == null ? "Frequency" : "After publishing"}</th></tr></thead>
  <tbody>
  @for(var target : effect.names().entrySet())
    !{Risk was = before == null ? null : before.risk(target.getKey());}
    !{Risk is = after.risk(target.getKey());}
    <tr data-target="${target.getKey()}" data-before="${was == null ? null : Double.toString(was.probability())}" data-after="${is == null ? null : Double.toString(is.probability())}">
      <td>${target.getValue()}
        @if(is == null)@template.page.badge(Tone.WARNING, "Removed")
        @elseif(was != null && !Words.chance(was.probability()).equals(Words.chance(is.probability())))@template.page.badge(is.probability() > was.probability() ? Tone.WARNING : Tone.PLAIN, is.probability() > was.probability() ? "Higher" : "Lower")@endif
      </td>
      @if(before != null)<td class="number muted">${was == null ? "–" : Words.chance(was.probability())}</td>@endif
      <td class="number"><strong>${is == null ? "–" : Words.chance(is.probability())}</strong></td>
      <td class="number muted">${is == null ? "–" : Words.chance(is.p05()) + " to " + Words.chance(is.p95())}</td>
      @if(before != null)<td class="number muted">${was == null ? "–" : Words.perYear(was.perYear())}</td>@endif
      <td class="number">${is == null ? "–" : Words.perYear(is.perYear())}</td>
    </tr>
  @endfor
  </tbody>
</table></div>
!{List<Warning> warnings = effect.newWarnings();}
@if(!warnings.isEmpty())
  <details><summary>${Words.count(warnings.size(), "record")} that this model cannot use as written</summary>
    <ul class="list limited" tabindex="0">@for(Warning warning : warnings.subList(0, Math.min(200, warnings.size())))<li><code>${warning.record()}</code> ${warning.message()}</li>@endfor</ul>
  </details>
@endif
