@import java.util.function.Predicate
@import org.hyrounds.server.wording.Links
@param Page page
@param RecordRow row
@param Predicate<String> arrived
@for(String hash : row.photos())
  @if(arrived.test(hash))
    !{String link = Links.station(page.station().id(), "photo", "hash", hash);}
    <a href="${link}"><img src="${link}" loading="lazy" alt="Photo with ${page.labels().headline(row.record())}, ${page.labels().when(row.record())}"></a>
  @else
    <span class="badge unknown">A photo has not arrived yet</span>
  @endif
@endfor
