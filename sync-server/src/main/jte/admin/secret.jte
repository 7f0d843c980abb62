@import org.hyrounds.server.console.page.Page
@param Page page
@param String use
@param String secret
@param String back
@template.page.layout(page = page, content = @`
  <section class="card stack">
    <p class="banner warning">Copy it now. It cannot be shown again.</p>
    <code class="secret">${secret}</code>
    <p class="muted">${use}</p>
    <div><a class="button primary" href="${back}">Done</a></div>
  </section>
`)
