@import org.hyrounds.server.console.page.Page
@param Page page
@param String action
@param String label
@param String button
@param boolean several = false
@param boolean droppable = false
<form class="fields" method="post" enctype="multipart/form-data" action="${action}">
  @template.page.csrf(page)
  <label class="grow">${label}<input type="file" name="files" multiple="${several}" required></label>
  <button name="action" value="upload" class="${droppable ? null : "primary"}">${button}</button>
  @if(droppable)<button name="action" value="drop" formnovalidate>Leave out</button>@endif
</form>
