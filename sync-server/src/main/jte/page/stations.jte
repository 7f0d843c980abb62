@import java.util.List
@import org.hyrounds.server.store.Stations
@param List<Stations.Summary> stations
@param String chosen = ""
@param String every = null
<label>Station
  <select name="station">
    @if(every != null)<option value="${every}">Every station</option>@endif
    @for(var station : stations)@template.page.option(station.id(), station.name(), chosen)@endfor
  </select>
</label>
