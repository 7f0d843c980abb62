@import org.hyrounds.format.table.Column
@import org.hyrounds.server.wording.Words
@param Workspace work
@param TableForm table
<details class="card" open="${table.matched().isEmpty()}">
  <summary>Columns@if(!table.matched().isEmpty()): ${String.join(", ", table.matched().values())}@endif</summary>
  <div class="stack">
    <div class="scroll" tabindex="0"><table>
      <caption class="unseen">The first rows of the file</caption>
      <tbody>
      @for(var row : table.rows().subList(0, Math.min(6, table.rows().size())))
        <tr><th class="muted" scope="row">${row.line()}</th>@for(String cell : row.values())<td class="nowrap">${cell}</td>@endfor</tr>
      @endfor
      </tbody>
    </table></div>
    <div class="settings narrow">
      @for(Column column : table.columns())
        !{String name = table.folder() + "column/" + column.name();}
        <label>${Words.plain(column.name())}${column.isRequired() ? " (required)" : ""}
          <select name="${name}">
            <option value>${work.answer(name).isEmpty() && table.matched().containsKey(column.name()) ? "Found: " + table.matched().get(column.name()) : "Find by its name"}</option>
            @for(String heading : table.headings())<option value="${heading}" selected="${heading.equals(work.answer(name))}">${heading}</option>@endfor
            @if(!column.isRequired())<option value="${TableForm.LEFT_OUT}" selected="${work.answer(name).equals(TableForm.LEFT_OUT)}">Leave out</option>@endif
          </select>
        </label>
      @endfor
      <label>Only this sheet of a workbook<input name="${table.folder()}sheet" value="${work.answer(table.folder() + "sheet")}"></label>
    </div>
    <div><button formnovalidate>Read again</button></div>
  </div>
</details>
