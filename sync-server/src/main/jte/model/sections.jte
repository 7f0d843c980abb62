@import org.hyrounds.server.modelling.Schema
@param Workspace work
@param String current
<nav class="chips" aria-label="Parts of the model">
  @for(var section : Schema.root().settings().entrySet())
    @if(!section.getValue().text("title").isEmpty())<a href="${work.link("edit", "at", section.getKey())}" aria-current="${section.getKey().equals(current) ? "page" : null}">${section.getValue().text("title")}</a>@endif
  @endfor
  <a href="${work.link("text")}" aria-current="${current.isEmpty() ? "page" : null}">As text</a>
</nav>
