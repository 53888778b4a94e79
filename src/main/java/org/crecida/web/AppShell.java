package org.crecida.web;

import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.theme.Theme;

/** The host page: its theme, its icon, and the push channel of progress and live updates. */
@Push
@Theme("crecida")
public class AppShell implements AppShellConfigurator {
  @Override
  public void configurePage(AppShellSettings settings) {
    settings.setPageTitle("Crecida");
    settings.addFavIcon("icon", "icons/crecida.svg", "any");
  }
}
