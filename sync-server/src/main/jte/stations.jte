@import java.util.List
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.wording.Links
@import org.hyrounds.station.Station
@param Page page
@param List<Station> stations
@template.page.layout(page = page, content = @`
  <ul class="card">
    @for(Station station : stations)
      <li><a href="${Links.station(station.id(), "")}">${station.site().name()}</a></li>
    @endfor
  </ul>
`)
