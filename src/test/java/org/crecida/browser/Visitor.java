package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.JsonObject;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.api.Client;

/**
 * One person at a real browser 1280 pixels wide. Closing fails the test if the console showed an
 * error, if a page asked another host for anything, or if a scan found a serious fault.
 */
public final class Visitor extends User {
  private static final Path PICTURES = Path.of("target", "screenshots");
  private static final Pattern CSRF_TOKEN = Pattern.compile("name=\"_csrf\" content=\"([^\"]+)\"");
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;

  /**
   * Counts what a page has begun and not ended: short timers, such as a field's delay, and uploads.
   */
  private static final String WATCH =
      """
      { const pending = window.pendingWork = new Set();
        const { setTimeout: set, clearTimeout: clear } = window;
        window.pause = done => set(done, 30);
        window.setTimeout = (work, delay, ...more) => {
          if (delay > 400 || typeof work !== 'function') return set(work, delay, ...more);
          const id = set(() => { pending.delete(id); work(...more); }, delay);
          pending.add(id);
          return id;
        };
        window.clearTimeout = id => { pending.delete(id); clear(id); };
        const send = XMLHttpRequest.prototype.send;
        XMLHttpRequest.prototype.send = function (body) {
          pending.add(this);
          this.addEventListener('loadend', () => pending.delete(this));
          send.call(this, body);
        };
      }
      """;

  /** It must hold for three frames, since the router takes a frame to pass a click on. */
  private static final String AT_REST =
      """
      async () => { for (let frames = 0; frames < 3;) {
          const clients = Object.values(window.Vaadin?.Flow?.clients ?? {}).filter(c => c.isActive);
          const idle = clients.length > 0 && clients.every(c => !c.isActive()) && window.pendingWork.size === 0
            && !document.querySelector('[aria-busy=true], [opening], [closing]')
            && [...document.querySelectorAll('crecida-chart, crecida-map')].every(c => c.hasAttribute('drawn') || !c.offsetWidth);
          frames = idle ? frames + 1 : 0;
          await new Promise(idle ? requestAnimationFrame : window.pause);
        }
        return true; }
      """;

  private static final String FOLLOW =
      """
      href => { if (!location.pathname.startsWith('/projects/') || location.href === href || document.querySelector('[opened]:is(vaadin-dialog, vaadin-confirm-dialog)')) return false;
        const link = Object.assign(document.createElement('a'), { href });
        window.leftAddress = location.href;
        link.setAttribute('router-link', '');
        document.body.append(link);
        link.click();
        link.remove();
        return true; }
      """;

  /** What makes a page's kind: its route, its dialog, and each sort of element that it shows. */
  private static final String KINDS =
      """
      () => [location.pathname.split('/').filter((part, at) => at % 2).join('/') + ' '
          + (document.querySelector('vaadin-dialog-overlay [slot=title]')?.textContent ?? ''),
        ...new Set([...document.querySelectorAll('body *')].filter(one => one.offsetWidth)
          .map(one => [one.localName, one.className, one.getAttribute('theme'), one.hasAttribute('invalid')].join()))]
      """;

  /**
   * For speed, lesser rules do not run, only violations leave the page, and a table of figures is
   * judged by its first rows.
   */
  private static final String SERIOUS_FAULTS =
      """
      async () => {
        const serious = rule => ['serious', 'critical'].includes(rule.impact);
        const rules = Object.fromEntries(axe._audit.rules.filter(rule => rule.impact && !serious(rule)).map(rule => [rule.id, { enabled: false }]));
        const scope = { exclude: ['table.sheet:not(.listing) tbody tr:nth-child(n+4):not(.highlighted)'] };
        return (await axe.run(scope, { resultTypes: ['violations'], rules, preload: false })).violations
          .filter(serious).map(rule => `${rule.id} in ${rule.nodes[0].html}`);
      }
      """;

  /** An empty file for each kind that has been scanned, by any process of this build. */
  private static final Path SCANNED =
      Path.of(
          "target", "scanned", System.getProperty("crecida.build", UUID.randomUUID().toString()));

  private final Site server;
  private final BrowserContext context;
  private final Page page;
  private final List<String> errors = new ArrayList<>();
  private String username = "";

  /** Somebody who has not signed in. */
  public Visitor(Site server, Locale locale) {
    super(locale);
    this.server = server;
    context =
        Chromium.get()
            .newContext(
                new Browser.NewContextOptions()
                    .setLocale(locale.toLanguageTag())
                    .setReducedMotion(ReducedMotion.REDUCE)
                    // Fewer pixels to paint, where nobody will look at them.
                    .setDeviceScaleFactor(THOROUGH ? 1 : 0.5)
                    .setViewportSize(WIDTH, HEIGHT));
    context.setDefaultTimeout(Integer.getInteger("crecida.patience", 120) * 1000.0);
    context.addInitScript(WATCH);
    page = context.newPage();
    hurryAnimations();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.type().equals("error")) {
            errors.add(message.text() + " at " + message.location());
          }
        });
    page.onRequest(
        request -> {
          if (request.url().startsWith("http") && !request.url().startsWith(server.address(""))) {
            errors.add("Asked another host for " + request.url());
          }
        });
  }

  /** Somebody with a new account on the shared server, signed in and at no page yet. */
  public static Visitor signedIn(String name, Locale locale) {
    Chromium.get();
    return signedIn(Application.shared(), name, locale);
  }

  public static Visitor signedIn(Site site, String name, Locale locale) {
    Visitor visitor = new Visitor(site, locale);
    visitor.postSignIn(visitor.server.newAccount(name));
    return visitor;
  }

  /** Posts the sign-in form without loading its page, which costs a second or two. */
  private void postSignIn(String account) {
    username = account;
    String login = server.address("login");
    Matcher csrf = CSRF_TOKEN.matcher(context.request().get(login).text());
    assertThat(csrf.find()).as("the sign-in page has a CSRF token").isTrue();
    FormData form =
        FormData.create()
            .set("username", account)
            .set("password", Server.PASSWORD)
            .set("_csrf", csrf.group(1));
    assertThat(
            context
                .request()
                .post(login, RequestOptions.create().setForm(form).setMaxRedirects(0))
                .headers()
                .get("location"))
        .doesNotContain("login");
  }

  public void signIn(String account) {
    username = account;
    open("login");
    page.locator("input[name=username]").fill(account);
    page.locator("input[name=password]").fill(Server.PASSWORD);
    page.locator("input[name=password]").press("Enter");
    page.waitForURL(url -> !url.contains("login"));
    settle();
  }

  public Page page() {
    return page;
  }

  public Site server() {
    return server;
  }

  @Override
  public String username() {
    return username;
  }

  @Override
  public Client api() {
    return server.script(username);
  }

  /** From the page itself: Playwright's own copy is brought up to date only by its other calls. */
  @Override
  public String address() {
    return page.waitForFunction("() => location.href")
        .jsonValue()
        .toString()
        .substring(server.address("").length());
  }

  /** Between a project's pages, by a link: loading the application again costs seconds. */
  @Override
  public void open(String path) {
    if (path.startsWith("projects/") && page.evaluate(FOLLOW, server.address(path)).equals(true)) {
      page.waitForFunction("() => location.href !== window.leftAddress");
    } else {
      page.navigate(server.address(path));
    }
    settle();
  }

  @Override
  public void reload() {
    page.reload();
    settle();
  }

  @Override
  public void press(String words) {
    click(control(words).last());
  }

  @Override
  public boolean offers(String words) {
    return control(words).count() > 0;
  }

  @Override
  public void click(String selector) {
    click(visible(selector).first());
  }

  public void click(Locator target) {
    await(target);
    target.click();
    clicked();
    settle();
  }

  /** The input with this label. */
  public Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(page.locator("input, textarea"))
        .last();
  }

  @Override
  public void tick(String words) {
    Locator labels = visible(":is(vaadin-checkbox, vaadin-radio-button) > label");
    Locator loosely = labels.filter(new Locator.FilterOptions().setHasText(words)).first();
    await(loosely);
    Locator exactly = labels.and(page.getByText(words, new Page.GetByTextOptions().setExact(true)));
    click(exactly.count() > 0 ? exactly.last() : loosely);
  }

  @Override
  public void pickFromMenu(String menu, String item) {
    click(having("vaadin-menu-bar-button", menu));
    click(having("vaadin-menu-bar-item", item));
  }

  @Override
  public boolean isAsked(String label) {
    return field(label).or(select(label)).count() > 0;
  }

  @Override
  public void fill(String label, String value) {
    await(field(label));
    clicked();
    field(label).fill(value);
    field(label).blur();
    settle();
  }

  @Override
  public String value(String label) {
    return field(label).inputValue();
  }

  @Override
  public void choose(String label, String option) {
    await(field(label).or(select(label)).last());
    boolean typed = select(label).count() == 0;
    click(typed ? field(label) : select(label));
    if (typed) {
      field(label).fill(option);
      settle();
    }
    click(
        page.getByRole(AriaRole.OPTION)
            .filter(new Locator.FilterOptions().setHasText(option))
            .first());
    if (typed) {
      field(label).press("Tab");
      settle();
    }
  }

  @Override
  public void upload(String within, Path file) {
    page.locator(within + " vaadin-upload input[type=file]").last().setInputFiles(file);
    settle();
  }

  @Override
  public byte[] download(String selector, String name) {
    return download(visible(selector).first(), name);
  }

  /** Follows a download link, and keeps the file beside the screenshots as {@code name}. */
  public byte[] download(Locator link, String name) {
    await(link);
    return download(link::click, name);
  }

  byte[] download(Runnable start, String name) {
    Path file = PICTURES.resolve(name);
    page.waitForDownload(start).saveAs(file);
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> texts(String selector) {
    try {
      return visible(selector).allInnerTexts().stream().map(User::spaced).toList();
    } catch (PlaywrightException failure) {
      if (!failure.getMessage().contains("context was destroyed")) {
        throw failure;
      }
      return List.of(); // one page has gone, and the next is yet to come
    }
  }

  /**
   * Checks the page's width, and scans it with axe-core if it is of a kind that no test has yet
   * scanned. With the property {@code crecida.pictures} it also saves a picture of the whole page
   * under {@code target/screenshots}.
   */
  @Override
  public void look(String name) {
    settle();
    if (Boolean.getBoolean("crecida.pictures")) {
      Number height =
          (Number) page.evaluate("() => (document.querySelector('main')?.scrollHeight ?? 0) + 50");
      page.setViewportSize(WIDTH, Math.max(HEIGHT, Math.min(6000, height.intValue())));
      settle();
      picture(name + "-" + locale().getLanguage());
      page.setViewportSize(WIDTH, HEIGHT);
      settle();
    }
    assertDrawn(name);
    assertThat(
            page.evaluate(
                "() => [...document.querySelectorAll('main')].some(m => m.scrollWidth > m.clientWidth + 1)"))
        .as("%s is wider than the screen", name)
        .isEqualTo(false);
    if (isNew((List<?>) page.evaluate(KINDS)) || THOROUGH) {
      scan(name);
    }
  }

  /** Checks that the page follows a system's dark scheme, and scans it so. */
  void lookInTheDark(String name) {
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
    settle();
    assertThat(page.evaluate("() => getComputedStyle(document.body).colorScheme"))
        .isEqualTo("dark");
    scan(name);
    page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
    settle();
  }

  private static boolean isNew(List<?> kinds) {
    try {
      Files.createDirectories(SCANNED);
      boolean any = false;
      for (Object kind : kinds) {
        String name =
            UUID.nameUUIDFromBytes(kind.toString().getBytes(StandardCharsets.UTF_8)).toString();
        any |= SCANNED.resolve(name).toFile().createNewFile();
      }
      return any;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void scan(String name) {
    if (page.evaluate("() => !window.axe").equals(true)) {
      page.evaluate("source => { window.eval(source); }", AxeBuilder.getAxeScript());
    }
    ((List<?>) page.evaluate(SERIOUS_FAULTS)).forEach(fault -> errors.add(name + ": " + fault));
  }

  /** Also finds the words inside a component, such as the sign-in form. */
  @Override
  public void sees(String words) {
    await(page.getByText(words).filter(new Locator.FilterOptions().setVisible(true)).first());
    settle();
  }

  /** Also waits until the charts are drawn. */
  @Override
  public void settle() {
    page.waitForFunction(AT_REST);
  }

  /** Forgets the console's errors so far, after a step that was meant to fail a request. */
  public void expectErrors() {
    errors.clear();
  }

  @Override
  public void close() {
    context.close();
    assertThat(errors).as("console errors and accessibility faults").isEmpty();
  }

  Locator control(String words) {
    Page.GetByRoleOptions named = new Page.GetByRoleOptions().setName(words).setExact(true);
    return page.getByRole(AriaRole.BUTTON, named).or(page.getByRole(AriaRole.LINK, named));
  }

  void await(Locator target) {
    try {
      target.waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.VISIBLE));
    } catch (PlaywrightException absent) {
      picture("failure");
      throw new AssertionError(
          target + " did not show at " + page.url() + " in: " + text() + "\n" + errors, absent);
    }
  }

  private void picture(String name) {
    page.screenshot(new Page.ScreenshotOptions().setPath(PICTURES.resolve(name + ".png")));
  }

  private Locator visible(String selector) {
    return page.locator(selector).filter(new Locator.FilterOptions().setVisible(true));
  }

  private Locator select(String label) {
    return visible("vaadin-select:has(> label:text-is(\"" + label + "\"))").last();
  }

  /** So that nothing is caught half faded, with too little contrast. */
  private void hurryAnimations() {
    JsonObject rate = new JsonObject();
    rate.addProperty("playbackRate", 1000);
    CDPSession tools = context.newCDPSession(page);
    tools.send("Animation.enable");
    tools.send("Animation.setPlaybackRate", rate);
  }
}
