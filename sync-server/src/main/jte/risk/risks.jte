@import java.util.Map
@import org.hyrounds.assessment.Risk
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Words
@param Page page
@param String kind
@param Map<String, Risk> risks
<div class="scroll">
<table>
  <thead><tr><th>${Words.plain(kind)}</th><th class="number">Probability</th><th class="number">90 % interval</th><th class="number">Frequency</th></tr></thead>
  <tbody>
  @for(var entry : risks.entrySet())
    !{Risk risk = entry.getValue();}
    <tr data-kind="${kind}" data-target="${entry.getKey()}" data-probability="${risk.probability()}" data-p05="${risk.p05()}" data-p95="${risk.p95()}" data-per-year="${risk.perYear()}">
      <td>${page.labels().target(entry.getKey())}</td>
      <td class="number">@template.page.figure(page = page, of = entry.getKey(), value = risk.probability())</td>
      <td class="number muted">${Words.interval(risk)}</td>
      <td class="number">@template.page.figure(page = page, of = entry.getKey(), value = risk.perYear(), perYear = true)</td>
    </tr>
  @endfor
  </tbody>
</table>
</div>
