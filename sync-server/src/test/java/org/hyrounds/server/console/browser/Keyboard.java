package org.hyrounds.server.console.browser;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** Works a page with Tab, Enter and typing alone, so that a control out of their reach fails. */
record Keyboard(Page page) {
  private static final int STOPS_MAX = 400;

  /** Tabs to the first link whose name holds these words, and follows it. */
  void follow(String words) {
    submit(page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName(words)).first());
  }

  /** Tabs to the button of this name, and waits for the page that it leads to. */
  void press(String name) {
    submit(
        page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true))
            .first());
  }

  void type(String label, String text) {
    reach(page.getByLabel(label));
    page.keyboard().type(text);
  }

  void submit(Locator control) {
    reach(control);
    // waitForFunction polls with eval, which the pages' Content-Security-Policy forbids.
    page.evaluate("document.documentElement.dataset.left = true");
    page.keyboard().press("Enter");
    page.locator("html:not([data-left])").waitFor();
    page.waitForLoadState();
  }

  void reach(Locator control) {
    for (int stop = 0; stop < STOPS_MAX; stop++) {
      if ((Boolean) control.evaluate("control => control === document.activeElement")) {
        return;
      }
      page.keyboard().press("Tab");
    }
    throw new AssertionError("The Tab key never reaches " + control);
  }
}
