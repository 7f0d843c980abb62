@import java.util.List
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.wording.Links
@import org.hyrounds.server.wording.Words
@import org.hyrounds.station.Station
@param Page page
@param List<Workspace> works
@param List<Station> stations
@template.page.layout(page = page, lead = "Build a station from its own drawings and spreadsheets. Nothing reaches the tablets until you have reviewed and published it.", content = @`
  @if(Workspaces.mayModel(page.account(), ""))
    <section class="card stack">
      <h2>New station</h2>
      @template.model.upload(page = page, action = "/models", label = "P&ID and equipment list", button = "Preview", several = true)
      <p class="hint">DEXPI files; or an equipment list (CSV, XLSX), with the drawing as PDF, SVG, PNG or JPEG if you have one. The inspection history comes later.</p>
    </section>
  @endif
  <div class="columns">
    <section class="card">
      <h2>Your unpublished work</h2>
      @if(works.isEmpty())<p class="empty">None.</p>@endif
      <ul class="list">
        @for(Workspace work : works)
          <li class="spread"><a href="${work.link("")}">${work.station.isEmpty() ? "New station " + work.answer("fact/id") : work.station}</a><span class="muted">Changed ${Words.ago(work.changed, page.now)}</span></li>
        @endfor
      </ul>
    </section>
    <section class="card">
      <h2>Published stations</h2>
      @if(stations.isEmpty())<p class="empty">None yet.</p>@endif
      <ul class="list">
        @for(Station station : stations)
          <li class="spread"><a href="${Links.station(station.id(), "model")}">${station.site().name()}</a><span class="muted">@if(station.site().draft())@template.page.badge(Tone.WARNING, "Draft model") @endif${Words.count(station.plant().components().size(), "component")}</span></li>
        @endfor
      </ul>
    </section>
  </div>
`)
