@import java.util.List
@import org.hyrounds.server.console.page.Assets
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import gg.jte.Content
@param Page page
@param Workspace work
@param String step
@param Content content
@param String lead = ""
@template.page.layout(page = page, lead = lead, actions = @`
  @template.page.badge(Tone.PLAIN, "Not published")
  <form method="post" action="${work.link("discard")}">@template.page.csrf(page)<button class="small danger" data-confirm="Discard all of this unpublished work?">Discard</button></form>
`, content = @`
  <link rel="stylesheet" href="${Assets.link("model.css")}">
  <script defer src="${Assets.link("model.js")}"></script>
  @if(work.hasModel())
    <nav class="tabs" aria-label="Steps">
      @for(String each : List.of("import:Import", "drawing:Drawing", "edit:Edit", "history:History", "review:Review and publish"))
        !{String[] parts = each.split(":", 2);}
        <a href="${work.link(parts[0])}" aria-current="${parts[0].equals(step) ? "page" : null}">${parts[1]}</a>
      @endfor
    </nav>
  @endif
  ${content}
`)
