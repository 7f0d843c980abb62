@import java.util.List
@import org.hyrounds.server.access.Grant
@import org.hyrounds.server.alert.MailServer
@import org.hyrounds.server.alert.Target
@import org.hyrounds.server.console.page.Page
@import org.hyrounds.server.console.page.Tone
@import org.hyrounds.server.store.Stations
@import org.hyrounds.server.wording.Words
@import org.hyrounds.support.Names
@param Page page
@param List<Target> targets
@param MailServer mail
@param List<Stations.Summary> stations
@template.admin.frame(page = page, at = "/alerts", content = @`
  <section class="card">
    @if(targets.isEmpty())
      <p class="empty">No targets, so alerts show only in the console.</p>
    @else
      <div class="scroll"><table class="middle">
        <thead><tr><th>Target</th><th>Station</th><th>Delivery</th><th><span class="unseen">Actions</span></th></tr></thead>
        <tbody>
        @for(Target target : targets)
          <tr>
            <td><code>${target.address()}</code></td><td>${SitePages.stationName(stations, target.station())}</td>
            <td>
              @if(!target.lastFailure().isEmpty())@template.page.badge(Tone.DANGER, "Failing, " + target.waiting() + " waiting")<span class="note">${target.lastFailure()} It is tried again until it works.</span>
              @elseif(target.waiting() > 0)@template.page.badge(Tone.PLAIN, target.waiting() + " on the way")
              @elseif(target.lastDelivery() == null)@template.page.badge(Tone.PLAIN, "Nothing sent yet")
              @else @template.page.badge(Tone.GOOD, "Delivered " + Words.ago(target.lastDelivery(), page.now))
              @endif
            </td>
            <td><form class="row" method="post" action="/admin/alerts/test">
              @template.page.csrf(page)<input type="hidden" name="id" value="${target.id()}">
              <button class="small">Send a test</button><button class="small danger" formaction="/admin/alerts/remove" data-confirm="Remove this target, and what waits for it?">Remove</button>
            </form></td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    @endif
  </section>
  <form class="card stack" method="post" action="/admin/alerts">
    <h2>Add a target</h2>
    @template.page.csrf(page)
    <div class="fields">
      <label>Channel <select name="channel"><option value="email">E-mail</option><option value="webhook">Webhook</option></select></label>
      <label class="grow">Address <input name="address" maxlength="1000" autocapitalize="none" required></label>
      @template.page.stations(stations, "", page.account().administersSite() ? Grant.EVERY_STATION : null)
      <button class="primary">Add target</button>
    </div>
  </form>
  @if(page.account().administersSite())
    <form class="card stack" method="post" action="/admin/alerts/mail">
      <div class="spread"><h2>Mail server</h2>@if(mail == null)@template.page.badge(Tone.WARNING, "Not set: e-mails wait")@endif</div>
      @template.page.csrf(page)
      <div class="fields">
        <label class="grow">Host <input name="host" value="${mail == null ? "" : mail.host()}" required></label>
        <label>Port <input name="port" type="number" min="1" max="65535" value="${mail == null ? 587 : mail.port()}" required></label>
        <label>Security <select name="security">@for(var security : MailServer.Security.values())@template.page.option(value = Names.of(security), label = security.name(), chosen = mail != null ? Names.of(mail.security()) : "")@endfor</select></label>
        <label class="grow">Sender's address <input name="sender" value="${mail == null ? "" : mail.sender()}" required></label>
      </div>
      <div class="fields">
        <label class="grow">Login, if it needs one <input name="login" value="${mail == null ? "" : mail.login()}" autocomplete="off"></label>
        <label class="grow">Password (empty keeps it) <input name="password" type="password" autocomplete="new-password"></label>
        <button>Save mail server</button>
      </div>
    </form>
  @endif
`)
