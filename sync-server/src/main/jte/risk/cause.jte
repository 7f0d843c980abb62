@import org.hyrounds.server.console.page.Page
@import org.hyrounds.station.Event
@param Page page
@param String id
!{Event event = page.station().plant().events().get(id);}
@if(event == null)${page.labels().target(id)}@else@template.page.subject(page, event.component().id()) ${page.labels().mode(event.mode())}@endif
