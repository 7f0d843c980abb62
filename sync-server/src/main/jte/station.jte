@import java.util.List
@import org.hyrounds.assessment.Assessment
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.RecordRow
@param Page page
@param Assessment assessment
@param List<RecordRow> rows
@template.page.layout(page = page, content = @`
  <section class="card"><h2>Latest records</h2>@template.page.records(page = page, rows = rows)</section>
  @template.risk.posteriors(page = page, assessment = assessment)
`)
