@import java.util.List
@import org.hyrounds.record.Detail
@import org.hyrounds.record.Result
@import org.hyrounds.record.StationRecord
@import org.hyrounds.server.wording.Links
@import org.hyrounds.server.wording.Words
@param Page page
@param List<RecordRow> rows
@param boolean subjects = true
@if(rows.isEmpty())
  <p class="empty">No records.</p>
@else
  <div class="scroll">
  <table class="records">
    <thead><tr><th>Time</th>@if(subjects)<th>Component</th>@endif<th>What</th><th>Result</th><th class="number">Reading</th><th>By</th></tr></thead>
    <tbody>
    @for(RecordRow row : rows)
      !{StationRecord record = row.record();}
      <tr data-record="${record.id()}" class="${row.counts() ? null : "withdrawn"}">
        <td class="nowrap muted">${page.labels().when(record)}</td>
        @if(subjects)<td>@template.page.subject(page = page, id = record.subject())</td>@endif
        <td>
          <a href="${Links.record(page.station().id(), record.id())}">${page.labels().action(record)}</a>
          @if(!record.get(Detail.PHOTOS).isEmpty())<span class="badge plain">Photo</span>@endif
          @if(!record.get(Detail.NOTE).isEmpty())<span class="note">${record.get(Detail.NOTE)}</span>@endif
        </td>
        <td>
          @if(record.result() != Result.NONE)@template.page.badge(Tone.of(record.result()), Words.plain(record.result()))@endif
          @if(!row.counts())@template.page.badge(Tone.UNKNOWN, Words.plain(row.standing()))@endif
        </td>
        <td class="number">${page.labels().reading(record)}</td>
        <td class="muted">${record.get(Detail.INSPECTOR)}</td>
      </tr>
    @endfor
    </tbody>
  </table>
  </div>
@endif
