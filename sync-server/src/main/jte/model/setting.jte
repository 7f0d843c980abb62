@import java.util.List
@import org.hyrounds.server.modelling.Setting
@param EntryForm form
@param Setting setting
!{String text = form.text(setting);}
!{boolean wrong = form.isWrong(setting);}
!{List<String> names = form.suggestions(setting);}
@if(setting.control() == Setting.Control.FLAG)
  <label class="choice"><input type="checkbox" name="${setting.name()}" value="true" checked="${!text.isEmpty()}">${setting.schema().text("title")}</label>
@else
  <label class="${text.length() > 38 || setting.schema().text("description").length() > 70 ? "double" : null}">${setting.schema().text("title")}
    @if(setting.control() == Setting.Control.CHOICE)
      <select name="${setting.name()}"><option value></option>@for(String choice : setting.choices())<option selected="${choice.equalsIgnoreCase(text)}">${choice}</option>@endfor</select>
    @elseif(setting.control() == Setting.Control.TEXT && text.length() < 80 && !text.contains("\n"))
      <input name="${setting.name()}" value="${text}" list="${names.isEmpty() ? null : "names-" + setting.name()}" aria-invalid="${wrong ? "true" : null}" autofocus="${wrong}">
      @if(!names.isEmpty())<datalist id="names-${setting.name()}">@for(String name : names)<option value="${name}"></option>@endfor</datalist>@endif
    @else
      <textarea class="${setting.control() == Setting.Control.TEXT ? null : "code"}" name="${setting.name()}" rows="${Math.min(16, Math.max(2, text.lines().count() + 1))}" spellcheck="false" aria-invalid="${wrong ? "true" : null}" autofocus="${wrong}">${text}</textarea>
    @endif
    @if(wrong)<span class="hint toned danger" role="alert">${form.mistake().problem().cause()} ${form.mistake().problem().fix()}</span>
    @else<span class="hint">${setting.schema().text("description")}</span>@endif
  </label>
@endif
