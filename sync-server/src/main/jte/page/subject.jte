@param Page page
@param String id
@if(page.station().plant().components().containsKey(id))
  <a class="tag" href="${page.link("component", "id", id)}">${page.labels().subject(id)}</a>
@else
  ${page.labels().subject(id)}
@endif
