package org.crecida.web.security;

import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinServiceInitListener;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.SignedIn;
import org.crecida.workspace.Person;
import org.crecida.workspace.Subscription;
import org.crecida.workspace.project.LiveUpdates;
import org.springframework.stereotype.Service;

/** Takes open pages away from somebody whose account is disabled or whose sessions are ended. */
@Service
public class Eviction implements VaadinServiceInitListener {
  private final transient SignedIn signedIn;
  private final transient LiveUpdates updates;

  Eviction(SignedIn signedIn, LiveUpdates updates) {
    this.signedIn = signedIn;
    this.updates = updates;
  }

  /** Sends a tab whose session has ended to this address, once. */
  public static void signInAgain(UI ui, String address) {
    Subscription watch = ComponentUtil.getData(ui, Subscription.class);
    if (watch != null) {
      watch.close();
      ComponentUtil.setData(ui, Subscription.class, null);
      ui.getPage().setLocation(address);
    }
  }

  @Override
  public void serviceInit(ServiceInitEvent event) {
    event
        .getSource()
        .addUIInitListener(
            init -> signedIn.find().ifPresent(person -> watch(init.getUI(), person)));
  }

  private void watch(UI ui, Person person) {
    Runnable leave = () -> Screen.later(ui, ui, () -> signInAgain(ui, "login"));
    Subscription watch = updates.watchAccount(person, () -> {}, leave);
    ComponentUtil.setData(ui, Subscription.class, watch);
    ui.addDetachListener(detach -> watch.close());
  }
}
