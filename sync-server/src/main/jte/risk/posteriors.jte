@import org.hyrounds.assessment.Assessment
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Words
@param Page page
@param Assessment assessment
<section class="card" id="posteriors" data-at="${assessment.at().toString()}" data-revision="${assessment.revision()}" data-records="${assessment.records()}">
  <h2>Plant-wide posteriors</h2>
  <details>
    <summary>${Words.count(assessment.outcomes().size(), "outcome")}</summary>
    @template.risk.risks(page = page, kind = "outcome", risks = assessment.outcomes())
  </details>
  <details>
    <summary>${Words.count(assessment.gates().size(), "gate")}</summary>
    @template.risk.risks(page = page, kind = "gate", risks = assessment.gates())
  </details>
</section>
