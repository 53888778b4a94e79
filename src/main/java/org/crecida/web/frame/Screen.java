package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.RouteParameters;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Subscription;

/** A page with its own address. It is drawn from nothing on each visit and each {@link #redraw}. */
public abstract class Screen extends Main implements BeforeEnterObserver, HasDynamicTitle {
  private final List<Subscription> subscriptions = new ArrayList<>();
  private RouteParameters parameters = RouteParameters.empty();
  private Location location = new Location("");
  private H1 title = new H1();

  protected Screen() {
    addClassName("page");
    setId("content");
    getElement().setAttribute("tabindex", "-1");
    addDetachListener(event -> unsubscribe());
  }

  /** Adds the page's content. {@link NotFound} shows the page that says so. */
  protected abstract void draw();

  /** Called on each visit, before the page is drawn. */
  protected void enter() {}

  @Override
  public final void beforeEnter(BeforeEnterEvent event) {
    parameters = event.getRouteParameters();
    location = event.getLocation();
    unsubscribe();
    try {
      enter();
      redraw();
    } catch (RuntimeException refused) {
      unsubscribe(); // a page that is never attached is never detached
      throw refused;
    }
  }

  public final void redraw() {
    removeAll();
    draw();
  }

  @Override
  public final String getPageTitle() {
    return title.getText().isEmpty() ? "Crecida" : title.getText() + " · Crecida";
  }

  /** Adds the page's heading, which also names the browser's tab. */
  protected final void heading(String words, String subtitle, Component... actions) {
    title = new H1(words);
    add(Parts.heading(title, subtitle, actions));
  }

  /** Changes the words of the heading, and leaves the rest of the page as it is. */
  protected final void retitle(String words) {
    title.setText(words);
  }

  protected final String parameter(String name) {
    return parameters.get(name).orElseThrow(NotFound::new);
  }

  protected final UUID idParameter(String name) {
    try {
      return UUID.fromString(parameter(name));
    } catch (IllegalArgumentException malformed) {
      throw new NotFound();
    }
  }

  protected final Optional<String> query(String name) {
    return location.getQueryParameters().getSingleParameter(name);
  }

  /** Closes a subscription when the page is left. */
  protected final void keep(Subscription subscription) {
    subscriptions.add(subscription);
  }

  /** Wraps work on this page so that a background thread can ask for it. */
  protected final Runnable onScreen(Runnable work) {
    UI ui = UI.getCurrent();
    return () -> later(ui, this, work);
  }

  /** Does work on a component from a background thread, if it is still on the screen by then. */
  @SuppressWarnings("FutureReturnValueIgnored") // failures go to the session's error handler
  public static void later(UI ui, Component component, Runnable work) {
    try {
      ui.access(
          () -> {
            if (component.isAttached()) {
              work.run();
            }
          });
    } catch (UIDetachedException closed) {
      // The tab was closed, so there is nothing to update.
    }
  }

  private void unsubscribe() {
    subscriptions.forEach(Subscription::close);
    subscriptions.clear();
  }
}
