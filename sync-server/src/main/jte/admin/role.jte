@import java.util.List
@import org.hyrounds.server.access.Grant
@import org.hyrounds.server.access.Role
@import org.hyrounds.server.store.Stations
@import org.hyrounds.server.wording.Words
@param List<Stations.Summary> stations
<label>Role <select name="role">@for(Role role : Role.values())<option value="${role.word()}">${Words.plain(role)}</option>@endfor</select></label>
@template.page.stations(stations, "", Grant.EVERY_STATION)
