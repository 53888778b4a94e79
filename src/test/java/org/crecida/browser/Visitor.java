package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.PlaywrightException;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.ReducedMotion;
import com.microsoft.playwright.options.RequestOptions;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.crecida.formats.project.Example;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Study;
import org.crecida.text.Text;

/**
 * One person at a browser 1280 pixels wide. Words are given as the person sees them; {@link #say}
 * gives a message in their language. Closing fails the test if the console showed an error, or if a
 * page asked another host for anything.
 */
public final class Visitor implements AutoCloseable {
  private static final Path PICTURES = Path.of("target", "screenshots");
  private static final Pattern CSRF_TOKEN = Pattern.compile("name=\"_csrf\" content=\"([^\"]+)\"");
  private static final int WIDTH = 1280;
  private static final int HEIGHT = 800;
  private static final String IDLE =
      """
      () => { const clients = Object.values(window.Vaadin?.Flow?.clients ?? {}).filter(c => c.isActive);
        return clients.length > 0 && clients.every(c => !c.isActive()) && !document.querySelector('[aria-busy=true], vaadin-dialog-overlay[closing]')
          && [...document.querySelectorAll('crecida-chart')].every(c => c.hasAttribute('drawn') || !c.offsetWidth); }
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
        const find = async () => (await axe.run(scope, { resultTypes: ['violations'], rules, preload: false })).violations
          .filter(serious).map(rule => `${rule.id} in ${rule.nodes[0].html}`);
        if ((await find()).length === 0) return [];
        // A dialog that is still fading has too little contrast, so judge the page at rest.
        await new Promise(rested => setTimeout(rested, 2000));
        return find();
      }
      """;

  private final Server server;
  private final Locale locale;
  private final BrowserContext context;
  private final Page page;
  private final List<String> errors = new ArrayList<>();
  private String username = "";

  /** Somebody who has not signed in. */
  public Visitor(Server server, Locale locale) {
    this.server = server;
    this.locale = locale;
    context =
        Chromium.get()
            .newContext(
                new Browser.NewContextOptions()
                    .setLocale(locale.toLanguageTag())
                    .setReducedMotion(ReducedMotion.REDUCE)
                    .setViewportSize(WIDTH, HEIGHT));
    context.setDefaultTimeout(Integer.getInteger("crecida.patience", 60) * 1000.0);
    page = context.newPage();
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
    Visitor visitor = new Visitor(Server.shared(), locale);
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

  public Server server() {
    return server;
  }

  public String username() {
    return username;
  }

  /** The address of the project whose page is open: {@code projects/<id>}. */
  public String project() {
    return page.url().replaceFirst(".*(projects/[\\w-]+).*", "$1");
  }

  /** A message in this person's language. */
  public String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(locale);
  }

  public void open(String path) {
    page.navigate(server.address(path));
    settle();
  }

  public void reload() {
    page.reload();
    settle();
  }

  /** Puts a study into a new project of this person's, through the API, and opens it. */
  public void openProject(Study study) {
    open(
        "projects/"
            + Server.field(
                server.call(
                    username, "POST", "projects", "application/zip", ProjectFolder.zip(study)),
                "id"));
  }

  /** Opens a copy of {@code projects/<folder>} in this person's language, and runs nothing. */
  public void openExample(String folder) {
    openProject(
        Example.all(locale).stream()
            .filter(one -> one.id().equals(folder))
            .findFirst()
            .orElseThrow()
            .study());
  }

  /** Starts a wizard from "New analysis". */
  public void startAnalysis(String type) {
    click(page.locator(".project-nav a[href$='/new-analysis']"));
    click(page.locator("[data-type='" + type + "'] vaadin-button"));
  }

  /** Presses the wizard's Next, and checks that it led on. */
  public void next() {
    String before = page.url();
    press(say("wizard.next"));
    assertThat(page.url()).as("the step after Next, with %s", text()).isNotEqualTo(before);
  }

  /** Presses Next to the last step and runs, looking at each step and at the result. */
  public void finishWizard(String name) {
    while (control(say("wizard.next")).count() > 0) {
      look(name + "-step-" + page.url().replaceFirst(".*/", ""));
      next();
    }
    look(name + "-step-last");
    press(say("wizard.run"));
    awaitResult();
    look(name + "-result");
  }

  public void awaitResult() {
    await(page.locator("[data-run] .answer"));
    settle();
  }

  /** Presses the button or link with these words; the last, so one in a dialog comes first. */
  public void press(String words) {
    click(control(words).last());
  }

  public void click(Locator target) {
    await(target);
    target.click();
    settle();
  }

  /** The input with this label. */
  public Locator field(String label) {
    return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true))
        .and(page.locator("input, textarea"))
        .last();
  }

  public void fill(String label, String value) {
    await(field(label));
    field(label).fill(value);
    field(label).blur();
    settle();
  }

  /** Picks the first option of a combo box that has these words in it. */
  public void choose(String label, String option) {
    await(field(label));
    field(label).click();
    field(label).fill(option);
    click(
        page.getByRole(AriaRole.OPTION)
            .filter(new Locator.FilterOptions().setHasText(option))
            .first());
    field(label).press("Tab");
    settle();
  }

  public void upload(Path file) {
    page.locator("vaadin-upload input[type=file]").last().setInputFiles(file);
    page.waitForTimeout(300);
    settle();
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

  /** The words of the report of the run that is shown. */
  public String report(String name) {
    return Pdf.text(
        download(control(say("page.run.pdf")).first(), name + "-" + locale.getLanguage() + ".pdf"));
  }

  /** The answer of the result that is shown. */
  public String answer() {
    return spaced(page.locator(".answer > :first-child").first().innerText());
  }

  /** The words on the page, with each run of blanks as one space. */
  public String text() {
    return spaced(page.locator("body").innerText());
  }

  /** Waits until these words show. */
  public void sees(String words) {
    await(page.getByText(words).filter(new Locator.FilterOptions().setVisible(true)).first());
  }

  /**
   * Checks the page's width, and its accessibility with axe-core. With the property {@code
   * crecida.pictures} it also saves a picture of the whole page under {@code target/screenshots}.
   */
  public void look(String name) {
    if (Boolean.getBoolean("crecida.pictures")) {
      Number height =
          (Number) page.evaluate("() => (document.querySelector('main')?.scrollHeight ?? 0) + 50");
      page.setViewportSize(WIDTH, Math.max(HEIGHT, Math.min(6000, height.intValue())));
      page.waitForTimeout(400);
      picture(name + "-" + locale.getLanguage());
      page.setViewportSize(WIDTH, HEIGHT);
    }
    assertThat(
            page.evaluate(
                "() => [...document.querySelectorAll('main')].some(m => m.scrollWidth > m.clientWidth + 1)"))
        .as("%s is wider than the screen", name)
        .isEqualTo(false);
    if (page.evaluate("() => !window.axe").equals(true)) {
      page.evaluate("source => { window.eval(source); }", AxeBuilder.getAxeScript());
    }
    ((List<?>) page.evaluate(SERIOUS_FAULTS)).forEach(fault -> errors.add(name + ": " + fault));
  }

  /** Waits until the server has answered, the evidence is computed and the charts are drawn. */
  public void settle() {
    for (int twice = 0; twice < 2; twice++) {
      page.waitForTimeout(60);
      page.waitForFunction(IDLE, null, new Page.WaitForFunctionOptions().setPollingInterval(40));
    }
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

  static String spaced(String text) {
    return text.replaceAll("[\\s\u00a0]+", " ").strip();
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
}
