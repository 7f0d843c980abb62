package org.hyrounds.server.console;

import org.hyrounds.server.Services;
import org.hyrounds.server.access.Permission;
import org.hyrounds.server.api.Access;
import org.hyrounds.server.api.Routes;
import org.hyrounds.server.api.Visit;
import org.hyrounds.server.console.page.Pages;
import org.hyrounds.server.console.page.RecordRow;
import org.hyrounds.server.console.page.Section;
import org.hyrounds.server.console.page.Tab;
import org.hyrounds.server.store.RecordQuery;

/** The list of stations, and each one's posteriors. */
final class StationPages {
  private final Pages pages;

  StationPages(Pages pages) {
    this.pages = pages;
  }

  void install(Routes routes) {
    Services services = pages.services();
    routes.get(
        "/",
        Access.SIGNED_IN,
        context ->
            pages
                .page(context, Section.FLEET, "Fleet")
                .with(
                    "stations",
                    pages.stationsOf(Visit.account(context), Permission.READ).stream()
                        .map(services.stations()::current)
                        .toList())
                .show("stations"));
    routes.get(
        "/stations/{station}",
        Access.atStation(Permission.READ),
        context -> {
          String id = context.pathParam(Access.STATION);
          pages
              .stationPage(context, Tab.OVERVIEW, "Overview")
              .with("assessment", services.assessments().current(id).assessment())
              .with(
                  "rows",
                  RecordRow.of(services, id, services.records().page(RecordQuery.of(id), 10)))
              .show("station");
        });
  }
}
