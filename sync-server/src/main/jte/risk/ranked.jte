@import gg.jte.Content
@import java.util.List
@import org.hyrounds.server.console.page.Page
@param Page page
@param long start
@param int total
@param String hint
@param List<String> headings
@param Content rows
<p class="hint">${hint}</p>
<div class="scroll"><table>
  <thead><tr><th>#</th><th>What fails</th>@for(String heading : headings)<th class="number">${heading}</th>@endfor<th><span class="unseen">As a bar</span></th></tr></thead>
  <tbody>${rows}</tbody>
</table></div>
@template.page.pager(page, start + AnalysisPages.RANKED < total ? Long.toString(start + AnalysisPages.RANKED) : "")
