@import java.util.List
@import java.util.Map
@import org.hyrounds.server.console.page.Page
@param Page page
@param StationView view
@param String target
!{List<String> watched = view.station.watched();}
<input type="hidden" name="known" value="${page.known()}" disabled="${page.known().isEmpty()}">
<label class="grow">Risk
  <select name="of">
    @if(view.assessment.events().containsKey(target))@template.page.option(target, view.labels.target(target), target)@endif
    <optgroup label="Watched">@for(String id : watched)@template.page.option(id, view.labels.target(id), target)@endfor</optgroup>
    @for(var group : List.of(Map.entry("Outcomes", view.assessment.outcomes()), Map.entry("Barriers", view.assessment.barriers()), Map.entry("Gates", view.assessment.gates())))
      <optgroup label="${group.getKey()}">@for(String id : group.getValue().keySet())@if(!watched.contains(id))@template.page.option(id, view.labels.target(id), target)@endif@endfor</optgroup>
    @endfor
  </select>
</label>
