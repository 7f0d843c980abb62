@import org.hyrounds.server.console.page.Page
@param Page page
@param Workspace work
@template.page.csrf(page)
<input type="hidden" name="version" value="${work.version}">
