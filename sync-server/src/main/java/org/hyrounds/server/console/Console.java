package org.hyrounds.server.console;

import org.hyrounds.server.Server;
import org.hyrounds.server.api.Access;
import org.hyrounds.server.api.Routes;
import org.hyrounds.server.console.page.Assets;
import org.hyrounds.server.console.page.Pages;
import org.hyrounds.server.console.planning.PlanningPages;

/** Puts the console's pages and background work into a server. */
public final class Console {
  private Console() {}

  public static void install(Server server) {
    Routes routes = server.routes();
    Pages pages = new Pages(server.services());
    routes.get("/assets/{file}", Access.OPEN, Assets::serve);
    routes.errorPage(
        (context, refusal) ->
            pages
                .page(context, null, refusal.status() == 404 ? "Not found" : "That did not work")
                .with("refusal", refusal)
                .show("error"));
    new SignInPages(pages).install(routes);
    new PlanningPages(pages).install(routes);
    new StationPages(pages).install(routes);
  }
}
