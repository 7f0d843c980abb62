@import gg.jte.Content
@import java.util.List
@import org.hyrounds.server.access.Account
@import org.hyrounds.server.access.Grant
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.store.Stations
@import org.hyrounds.server.wording.Words
@param Page page
@param Account user
@param List<Stations.Summary> stations
!{Content whose = @`@template.page.csrf(page)<input type="hidden" name="login" value="${user.login()}">`;}
@template.admin.frame(page = page, at = "/users", lead = "Signs in as " + user.login(), content = @`
  <div class="columns wide-left">
    <section class="card stack">
      <h2>Roles</h2>
      <ul class="list">
        @for(Grant grant : user.grants())
          <li><form class="spread" method="post" action="/admin/user">
            ${whose}<input type="hidden" name="role" value="${grant.role().word()}"><input type="hidden" name="station" value="${grant.station()}">
            <span>${Words.plain(grant.role())} <span class="muted">· ${SitePages.stationName(stations, grant.station())}</span></span><button class="small" name="change" value="withdraw">Take away</button>
          </form></li>
        @else
          <li class="muted">None.</li>
        @endfor
      </ul>
      <form class="fields" method="post" action="/admin/user">${whose}@template.admin.role(stations)<button name="change" value="grant">Add role</button></form>
    </section>
    <form class="card stack" method="post" action="/admin/user">
      ${whose}
      <div class="spread"><h2>Access</h2>@template.page.badge(user.disabled() ? Tone.PLAIN : Tone.GOOD, user.disabled() ? "Disabled" : "Active")</div>
      <p class="muted">A disabled user is signed out. Records that still arrive in their name are held for review.</p>
      <div class="row">
        <button name="change" value="password" data-confirm="Replace this user's password?">New password</button>
        @if(user.disabled())<button name="change" value="enable">Enable</button>@else<button class="danger" name="change" value="disable" data-confirm="Disable this user?">Disable</button>@endif
      </div>
    </form>
  </div>
`)
