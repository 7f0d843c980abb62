@import java.util.List
@import java.util.Map
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.modelling.Tree
@param Page page
@param Workspace work
@param EntryForm form
!{List<String> experts = form.experts();}
!{Map<String, Object> judgement = form.judgement();}
!{List<Object> given = Tree.list(judgement, "opinions");}
<form class="card stack" id="opinions" method="post" action="${work.link("opinions")}">
  <h2>Expert opinion</h2>
  @if(experts.isEmpty())
    <p class="muted">Where there are no data, a panel's words can set the prior. <a href="${work.link("edit", "at", "experts")}">Name the experts</a> first.</p>
  @else
    @template.model.guard(page, work)
    <input type="hidden" name="at" value="${form.entry().address()}">
    <p class="hint">How likely each expert thinks this failure is, from very low (VL) to very high (VH) unless the panel has words of its own.</p>
    <div class="settings narrow">
      @for(int i = 0; i < experts.size(); i++)
        <label>${experts.get(i)}<select name="opinion" required><option value></option>@for(String term : form.terms())<option selected="${i < given.size() && term.equalsIgnoreCase(given.get(i).toString())}">${term}</option>@endfor</select></label>
      @endfor
      <label>Within<input name="per" value="${judgement.isEmpty() && !form.texts().get("rate").isEmpty() ? "1y" : Tree.text(judgement, "per")}"><span class="hint">Empty for a standing probability.</span></label>
      <label>Error factor<input name="errorFactor" value="${judgement.isEmpty() ? "10" : Tree.text(judgement, "errorFactor")}"><span class="hint">Empty if records are not to move it.</span></label>
    </div>
    <div><button>Use these opinions as the prior</button></div>
  @endif
</form>
