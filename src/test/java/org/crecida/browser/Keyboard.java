package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.ElementHandle;
import com.microsoft.playwright.FileChooser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.nio.file.Path;

/**
 * A visitor without a mouse. Every control is reached by Tab or Shift+Tab, and must then be in view
 * and not under anything else.
 */
final class Keyboard {
  private static final int MOST_STOPS = 80;

  /** A fold's summary follows its content in the document, but precedes it for Tab. */
  private static final String NEXT_KEY =
      """
      target => { if (!target.isConnected) return null;
        const active = document.activeElement;
        const from = active.closest('vaadin-details-summary')?.parentElement ?? active;
        return target.matches(':focus-within') ? ''
          : target.compareDocumentPosition(from) & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab'; }
      """;

  private static final String IN_VIEW =
      """
      target => { const box = target.getBoundingClientRect();
        const top = document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2);
        return !!top && (target.contains(top) || target.parentElement.contains(top)); }
      """;

  private final Visitor user;
  private final Page page;

  Keyboard(Visitor user) {
    this.user = user;
    page = user.page();
    // Playwright starts to intercept file choosers only some time after the first listener.
    page.onFileChooser(chooser -> {});
  }

  void reach(Locator target) {
    user.await(target);
    // Finding an element by its role is slow, so it is found again only if the page was redrawn.
    ElementHandle found = target.elementHandle();
    for (int stop = 0; stop < MOST_STOPS; stop++) {
      String key = (String) found.evaluate(NEXT_KEY);
      if (key == null) {
        found = target.elementHandle();
        continue;
      }
      if (key.isEmpty()) {
        assertThat(found.evaluate(IN_VIEW))
            .as("%s is in view with the focus", target)
            .isEqualTo(true);
        return;
      }
      page.keyboard().press(key);
    }
    throw new AssertionError("Tab does not reach " + target + " at " + page.url());
  }

  /** Presses keys wherever the focus is. */
  void keys(String... keys) {
    for (String key : keys) {
      page.keyboard().press(key);
      user.settle();
    }
  }

  void activate(Locator target) {
    reach(target);
    keys("Enter");
  }

  /** Activates the button or link with this message. */
  void press(String message, Object... arguments) {
    activate(user.control(user.say(message, arguments)).last());
  }

  void tick(String message) {
    reach(user.field(user.say(message)));
    keys("Space");
  }

  /** Types over what a field holds, and leaves it. */
  void type(String label, String words) {
    enter(label, words);
    keys("Tab");
  }

  /**
   * Types into a field of a dialog, and confirms it with Enter. The focus must return to the page.
   */
  void submit(String label, String words) {
    enter(label, words);
    keys("Enter");
    page.waitForFunction("() => !!document.activeElement.closest('main')");
  }

  void upload(String message, Path file) {
    reach(user.control(user.say(message)).first());
    FileChooser chooser = page.waitForFileChooser(() -> page.keyboard().press("Enter"));
    chooser.setFiles(file);
    user.settle();
  }

  byte[] download(Locator link, String name) {
    reach(link);
    return user.download(() -> page.keyboard().press("Enter"), name);
  }

  private void enter(String label, String words) {
    reach(user.field(label));
    page.keyboard().press("ControlOrMeta+A");
    page.keyboard().type(words);
  }
}
