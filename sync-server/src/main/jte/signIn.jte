@import org.hyrounds.server.console.page.Page
@param Page page
@param String next
@param String login
@param boolean wrong
@template.page.layout(page = page, content = @`
  <form class="card stack narrow" method="post" action="/sign-in">
    @if(wrong)<p class="banner danger" role="alert">The login or the password is wrong.</p>@endif
    <input type="hidden" name="next" value="${next}">
    <label>Login <input name="login" value="${login}" autocomplete="username" autocapitalize="none" required autofocus></label>
    <label>Password <input name="password" type="password" autocomplete="current-password" required></label>
    <button class="primary">Sign in</button>
    <p class="hint">On its first start the server prints the administrator's password. After that, an administrator can give you a new one.</p>
  </form>
`)
