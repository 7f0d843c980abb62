@import java.util.List
@import java.util.Map
@import org.hyrounds.server.modelling.Entry
@import org.hyrounds.server.modelling.Tree
@param Workspace work
@param Entry list
@param List<Map.Entry<String, Object>> entries
@if(entries.isEmpty())
  <p class="empty">None.</p>
@else
  <div class="scroll"><table>
    <thead><tr><th>ID</th><th>Name</th><th>Settings</th></tr></thead>
    <tbody>
    @for(var each : entries)
      <tr><td class="nowrap"><a href="${work.link("edit", "at", list.child(each.getKey()).address())}">${each.getKey()}</a></td><td>${Tree.text(Tree.asMap(each.getValue()), "name")}</td><td class="hint">${EntryForm.summary(each.getValue())}</td></tr>
    @endfor
    </tbody>
  </table></div>
@endif
