@import java.util.List
@param Workspace work
@param History history
@param String name
@param String label
@param List<String> answers
!{String why = history.questions().get(name);}
<label>${label}
  <select name="${Workspace.HISTORY}${name}" aria-invalid="${why == null ? null : "true"}">
    <option value>${why == null ? "As the file shows" : "Choose"}</option>
    @for(int i = 0; i < answers.size(); i += 2)<option value="${answers.get(i)}" selected="${work.answer(Workspace.HISTORY + name).equals(answers.get(i))}">${answers.get(i + 1)}</option>@endfor
  </select>
  @if(why != null)<span class="hint toned danger">${why}</span>@endif
</label>
