package org.crecida.browser;

import com.github.mvysny.fakeservlet.FakeRequest;
import com.github.mvysny.kaributesting.v10.ContextMenuKt;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.github.mvysny.kaributesting.v10.Routes;
import com.github.mvysny.kaributesting.v10.UploadKt;
import com.github.mvysny.kaributesting.v10.mock.MockedUI;
import com.github.mvysny.kaributesting.v10.spring.MockSpringServlet;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.menubar.MenuBar;
import com.vaadin.flow.component.upload.AllFinishedEvent;
import com.vaadin.flow.component.upload.Upload;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.crecida.api.Client;
import org.crecida.web.frame.Actions;
import org.crecida.workspace.Workspace;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.account.Identity;
import org.springframework.security.core.context.SecurityContextHolder;

/**
 * One person at the real pages, services and database, with Karibu-Testing in place of a browser.
 * No JavaScript runs and nothing is laid out. All share one application, in the tests' own process.
 */
public final class Browserless extends User {
  private static final String CONTROLS = "vaadin-button, a, vaadin-details-summary";
  private static final String OPTIONS = "vaadin-checkbox, vaadin-radio-button";
  private static final String TEXT_FIELDS =
      "vaadin-text-field, vaadin-text-area, vaadin-password-field";
  private static final String LISTS =
      "vaadin-combo-box, vaadin-multi-select-combo-box, vaadin-select";
  private static final ThreadLocal<Locale> BROWSER_LANGUAGE =
      ThreadLocal.withInitial(() -> Locale.ENGLISH);
  private static Workspace workspace;
  private static MockSpringServlet servlet;

  /** Karibu keeps a session in its thread, so each person has their own. */
  private final ExecutorService thread = Executors.newSingleThreadExecutor();

  private final String username;
  private Client downloads;

  private Browserless(String name, Locale locale) {
    super(locale);
    Workspace shared = workspace();
    username = Application.shared().newAccount(name);
    run(
        () -> {
          BROWSER_LANGUAGE.set(locale);
          SecurityContextHolder.getContext()
              .setAuthentication(
                  Identity.authentication(shared.bean(Accounts.class).named(username)));
          MockVaadin.setup(MockedUI::new, servlet);
        });
  }

  /** Somebody with a new account, at the home page. */
  public static Browserless signedIn(String name, Locale locale) {
    return new Browserless(name, locale);
  }

  /** The application behind the pages. */
  public static synchronized Workspace workspace() {
    if (workspace == null) {
      workspace = Application.shared().workspace();
      servlet =
          new MockSpringServlet(
              new Routes().autoDiscoverViews("org.crecida.web"),
              workspace.context(),
              MockedUI::new);
      MockVaadin.setMockRequestFactory(
          session -> {
            FakeRequest request = new FakeRequest(session);
            request.setLocaleInt(BROWSER_LANGUAGE.get());
            request.setUserPrincipalInt(SecurityContextHolder.getContext().getAuthentication());
            return request;
          });
    }
    return workspace;
  }

  /** The classes of the components on the page. */
  public Set<Class<?>> parts() {
    return read(
        page ->
            page.reachable("main *").stream().map(Object::getClass).collect(Collectors.toSet()));
  }

  @Override
  public String username() {
    return username;
  }

  @Override
  public Client api() {
    return Application.shared().script(username);
  }

  @Override
  public String address() {
    return call(
        () -> UI.getCurrent().getInternals().getActiveViewLocation().getPathWithQueryParameters());
  }

  /** By way of another page, so that this one is made anew, as when a browser loads it. */
  @Override
  public void open(String path) {
    run(() -> Actions.go("profile"));
    run(() -> Actions.go(path));
    settle();
  }

  @Override
  public void reload() {
    run(() -> UI.getCurrent().getPage().reload());
    settle();
  }

  @Override
  public void press(String words) {
    act(words, page -> named(page, CONTROLS, words), Gestures::click);
  }

  @Override
  public boolean offers(String words) {
    return read(page -> named(page, CONTROLS, words).isPresent());
  }

  @Override
  public void click(String selector) {
    act(selector, page -> page.reachable(selector).stream().findFirst(), Gestures::click);
  }

  @Override
  public void tick(String words) {
    act(
        words,
        page ->
            named(page, OPTIONS, words)
                .or(
                    () ->
                        page.reachable(OPTIONS).stream()
                            .filter(one -> VisibleTree.name(one).contains(spaced(words)))
                            .findFirst()),
        Gestures::click);
  }

  @Override
  public void pickFromMenu(String menu, String item) {
    act(
        menu,
        page -> page.reachable(having("vaadin-menu-bar", menu)).stream().findFirst(),
        bar -> ContextMenuKt._clickItemWithCaption((MenuBar) bar, item));
  }

  @Override
  public boolean isAsked(String label) {
    return read(page -> named(page, TEXT_FIELDS + ", " + LISTS, label).isPresent());
  }

  @Override
  public void fill(String label, String value) {
    act(
        label,
        page -> named(page, TEXT_FIELDS + ", vaadin-combo-box", label),
        field -> Gestures.type(field, value));
  }

  @Override
  public String value(String label) {
    until(label, () -> isAsked(label));
    return read(
        page ->
            (String) ((HasValue<?, ?>) named(page, TEXT_FIELDS, label).orElseThrow()).getValue());
  }

  @Override
  public void choose(String label, String option) {
    clicked();
    act(label, page -> named(page, LISTS, label), list -> Gestures.choose(list, option));
  }

  @Override
  public void upload(String within, Path file) {
    try {
      byte[] content = Files.readAllBytes(file);
      act(
          "an upload",
          page -> page.reachable(within + " vaadin-upload").stream().reduce((first, last) -> last),
          upload -> {
            UploadKt._upload((Upload) upload, file.getFileName().toString(), content);
            // A browser says when its last file has gone.
            ComponentUtil.fireEvent((Upload) upload, new AllFinishedEvent((Upload) upload));
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public byte[] download(String selector, String name) {
    await(selector);
    if (downloads == null) {
      downloads = new Client(workspace().address(), "");
      downloads.signIn(username, Server.PASSWORD);
    }
    return downloads
        .get(read(page -> ((Anchor) page.reachable(selector).get(0)).getHref()))
        .expect(200)
        .bytes();
  }

  @Override
  public List<String> texts(String selector) {
    return read(page -> page.texts(selector));
  }

  @Override
  public void look(String name) {
    assertDrawn(name);
  }

  @Override
  public void settle() {
    until("the page to rest", () -> texts("[aria-busy=true]").isEmpty());
  }

  @Override
  public void close() {
    try {
      run(MockVaadin::tearDown);
    } finally {
      thread.shutdown();
    }
  }

  private static Optional<Component> named(VisibleTree page, String selector, String words) {
    return page.reachable(selector).stream()
        .filter(one -> VisibleTree.name(one).equals(spaced(words)))
        .reduce((first, last) -> last);
  }

  /** Waits for a component, and acts on it before anything can draw the page again. */
  private void act(
      String what, Function<VisibleTree, Optional<Component>> find, Consumer<Component> action) {
    clicked();
    until(
        "“" + what + "”",
        () ->
            read(
                page -> {
                  Optional<Component> found =
                      find.apply(page).filter(one -> one.getElement().isEnabled());
                  found.ifPresent(action);
                  return found.isPresent();
                }));
    settle();
  }

  /** Lets in what background threads have for the page, which may throw, and then reads it. */
  private <T> T read(Function<VisibleTree, T> reading) {
    return call(
        () -> {
          MockVaadin.clientRoundtrip();
          return reading.apply(new VisibleTree(UI.getCurrent()));
        });
  }

  private void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  private <T> T call(Supplier<T> work) {
    try {
      return CompletableFuture.supplyAsync(work, thread).join();
    } catch (CompletionException failed) {
      throw new AssertionError(failed.getCause());
    }
  }
}
