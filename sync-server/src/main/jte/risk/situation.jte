@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.supervision.Silence
@import org.hyrounds.server.wording.Links
@import org.hyrounds.server.wording.Words
@param Page page
@param Situation situation
!{StationView view = situation.view;}
!{String id = view.station.id();}
<section class="card station-card ${situation.tone().css()}${situation.silent ? " silent" : ""}" data-station="${id}" data-tone="${situation.tone().css()}">
  <div class="stack">
    <div class="row">
      <h2>@if(page.hasStation())${situation.concerns.isEmpty() ? "Nothing needs attention" : "Needs attention"}@else<a href="${Links.station(id, "")}">${view.station.site().name()}</a>@endif</h2>
      @template.page.badge(situation.tone(), situation.verdict())
      @if(view.station.site().simulated() && !page.hasStation())<span class="hint">Simulated</span>@endif
      @if(view.station.site().draft() && !page.hasStation())@template.page.badge(Tone.WARNING, "Draft model")@endif
    </div>
    <ul class="concerns">
      @for(var concern : situation.concerns)
        <li class="${concern.tone().css()}"><strong>${concern.why()}</strong><a href="${concern.link()}">${concern.step()}</a></li>
      @else
        <li class="good">${situation.limits.isEmpty() ? "No limits are set" : "Every risk is within its limit"}, no defect is open, and no check is overdue.</li>
      @endfor
    </ul>
  </div>
  <div class="stack">
    @if(!view.foremost().isEmpty())
      !{String target = view.foremost();}
      !{var weeks = situation.weeks();}
      <div class="spread"><a href="${Links.station(id, "trend", "known", page.known())}">${view.labels.target(target)}</a>
        <a class="figure large" href="${Links.station(id, "figure", "of", target, "known", page.known())}" data-value="${view.probability(target)}">${Words.chance(view.probability(target))}</a></div>
      <div id="weeks-${id}" data-pending="${weeks.pending() ? "true" : null}">
        <div class="spark">@if(weeks.value() != null)$unsafe{situation.sparkline(weeks.value())}@endif</div>
        <p class="hint">
          @if(weeks.value() == null)${weeks.pending() ? "Working out the trend…" : weeks.failure()}
          @elseif(weeks.value().size() > 1)Week by week, from ${Words.chance(weeks.value().get(0).value())} on ${view.labels.date(weeks.value().get(0).at())}
          @endif
        </p>
      </div>
    @endif
    @if(!situation.limits.isEmpty())
      !{var worst = situation.limits.get(0);}
      @template.page.bar(worst.share(), situation.toneOf(worst))
      <p class="hint"><span class="toned ${situation.toneOf(worst).css()}">${Words.ofLimit(worst.share())}</span>: ${view.labels.target(worst.limit().target())}, the worst of ${Words.count(situation.limits.size(), "limit")}</p>
    @endif
  </div>
  <dl class="stats">
    <div><dt>Open defects</dt><dd class="${situation.defects > 0 ? "danger" : null}"><a href="${Links.with("/actions", "station", id)}">${situation.defects}</a></dd></div>
    <div><dt>Overdue checks</dt><dd class="${situation.overdue > 0 ? "warning" : null}"><a href="${Links.station(id, "checks", "known", page.known())}">${situation.overdue}</a></dd></div>
    <div><dt>Active bypasses</dt><dd class="${view.assessment.bypasses().isEmpty() ? null : "warning"}">${view.assessment.bypasses().size()}</dd></div>
    <div><dt>Latest record</dt><dd class="${situation.silent ? "unknown" : null}">${view.assessment.latestRecord() == null ? "None" : Words.ago(view.assessment.latestRecord(), view.at())}</dd></div>
    @for(var tablet : situation.tablets)
      <div><dt>${tablet.member().name()} synced</dt><dd class="${Silence.isLong(view.station, tablet.lastSync(), page.now) ? "unknown" : null}">${tablet.lastSync() == null ? "Never" : Words.ago(tablet.lastSync(), page.now)}</dd></div>
    @else
      @if(view.isPresent())<div><dt>Tablets</dt><dd>None enrolled</dd></div>@endif
    @endfor
  </dl>
</section>
