@import org.hyrounds.assessment.Goal
@import org.hyrounds.server.console.page.Page
@param Page page
@param Goal goal
!{String chosen = goal.targets().get(0);}
<label>Risk <select name="of">
  @if(!page.station().watched().contains(chosen))<option value="${chosen}" selected>${page.labels().target(chosen)}</option>@endif
  @for(String target : page.station().watched())<option value="${target}" selected="${target.equals(chosen)}">${page.labels().target(target)}</option>@endfor
</select></label>
