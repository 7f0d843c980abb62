@import gg.jte.Content
@import java.util.List
@import java.util.Map
@import org.hyrounds.server.console.page.Page
@param Page page
@param String at
@param String lead = ""
@param Content content
@template.page.layout(page = page, lead = lead, content = @`
  <nav class="tabs" aria-label="Administration">
    @for(var entry : List.of(Map.entry("", "Set-up"), Map.entry("/users", "Users"), Map.entry("/tokens", "API tokens"), Map.entry("/alerts", "Alert targets"), Map.entry("/audit", "Audit log")))
      @if(page.account().administersSite() || !List.of("/users", "/tokens").contains(entry.getKey()))
        <a href="/admin${entry.getKey()}" aria-current="${entry.getKey().equals(at) ? "page" : null}">${entry.getValue()}</a>
      @endif
    @endfor
  </nav>
  ${content}
`)
