package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import com.vaadin.flow.spring.security.AuthenticationContext;
import java.util.List;
import org.crecida.workspace.account.Account;
import org.crecida.workspace.account.Accounts;

/** The frame around the pages: the top bar, and within a project its contents on the left. */
@AnonymousAllowed
public class Shell extends AppLayout implements AfterNavigationObserver {
  private final DrawerToggle toggle = new DrawerToggle();
  private final Span place = new Span();
  private final ProjectNavigation navigation;
  private String path = "";

  public Shell(
      SignedIn signedIn,
      Accounts accounts,
      LanguageChoice languages,
      AuthenticationContext authentication,
      List<ProjectNavigation.Group> groups) {
    navigation = new ProjectNavigation(groups);
    toggle.setAriaLabel(Words.of("page.menu"));
    place.addClassName("place");
    Image icon = new Image("icons/crecida.svg", "");
    icon.getElement().setAttribute("alt", "");
    Anchor brand = new Anchor("./", icon, new Span("Crecida"));
    brand.addClassName("brand");
    Button skip = Actions.quiet(Words.of("page.skip"), this::focusPage);
    skip.addClassName("skip-link");
    Header bar = new Header(skip, toggle, brand, place, languages.button());
    bar.addClassName("top-bar");
    signedIn
        .find()
        .flatMap(accounts::find)
        .ifPresent(account -> bar.add(accountMenu(account, authentication)));
    addToNavbar(bar);
    addToDrawer(navigation);
    addAttachListener(
        event -> event.getUI().getPage().addJsModule("context://elements/keep-place.js"));
  }

  @Override
  public void afterNavigation(AfterNavigationEvent event) {
    boolean first = path.isEmpty();
    if (!path.equals(event.getLocation().getPath())) {
      getElement().executeJs("document.dispatchEvent(new Event('crecida-moved'))");
    }
    path = event.getLocation().getPath();
    boolean inProject = getContent() instanceof ProjectPage;
    if (first || toggle.isVisible() != inProject) {
      getElement().executeJs("this.drawerOpened = $0 && !this.overlay", inProject);
    }
    toggle.setVisible(inProject);
    drawNavigation();
    focusPage();
  }

  void drawNavigation() {
    if (getContent() instanceof ProjectPage page) {
      place.setText(page.study().name());
      navigation.draw(page, path);
    } else {
      place.setText("");
      navigation.removeAll();
    }
  }

  /** Starts the keyboard and the eye at the top of the new page, unless it has taken the focus. */
  private void focusPage() {
    getElement()
        .executeJs(
            "const page = this.querySelector('main');"
                + "if (page) { page.scrollIntoView(); if (!page.contains(document.activeElement)) page.focus({preventScroll: true}); }");
  }

  private static Component accountMenu(Account account, AuthenticationContext authentication) {
    MenuBar menu = new MenuBar();
    menu.addThemeVariants(MenuBarVariant.LUMO_TERTIARY, MenuBarVariant.LUMO_DROPDOWN_INDICATORS);
    var items = menu.addItem(account.person().name()).getSubMenu();
    items.addItem(Words.of("page.profile"), click -> Actions.go("profile"));
    if (account.administrator()) {
      items.addItem(Words.of("page.administration"), click -> Actions.go("admin"));
    }
    items.addItem(Words.of("page.sign-out"), click -> authentication.logout());
    return menu;
  }
}
