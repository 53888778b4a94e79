package org.crecida.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.awaitility.core.ConditionTimeoutException;
import org.crecida.api.Client;
import org.crecida.formats.project.Example;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.Workspace;

/**
 * One person at the pages. Words are given as the person sees them; {@link #say} gives a message in
 * their language. Each action returns when the page is at rest. A selector is CSS, matches only
 * what is visible, and may use {@link #having}.
 */
public abstract class User implements AutoCloseable {
  /** Whether every page test takes a real browser, and every page that it looks at is scanned. */
  static final boolean THOROUGH =
      Boolean.getBoolean("crecida.browser") || Boolean.getBoolean("crecida.pictures");

  private final Locale locale;
  private int clicks;

  User(Locale locale) {
    this.locale = locale;
  }

  /**
   * Somebody with a new account, signed in. They are {@link Browserless}, unless the property
   * {@code crecida.browser} or {@code crecida.pictures} makes them a {@link Visitor}.
   */
  public static User signedIn(String name, Locale locale) {
    return THOROUGH ? Visitor.signedIn(name, locale) : Browserless.signedIn(name, locale);
  }

  /** Narrows a selector to the elements with these words in them. */
  public static String having(String selector, String words) {
    return selector + ":has-text(\"" + words + "\")";
  }

  public abstract String username();

  /** The API, as this person. */
  public abstract Client api();

  /** The address of the open page, without the server's. */
  public abstract String address();

  public abstract void open(String path);

  public abstract void reload();

  /** Presses the button or link with these words; the last, so one in a dialog comes first. */
  public abstract void press(String words);

  /** Whether a button or link has these words. */
  public abstract boolean offers(String words);

  /** Clicks the first button, link, checkbox or fold's summary that a selector matches. */
  public abstract void click(String selector);

  /** Clicks the checkbox or radio button with these words, or else the first that has them. */
  public abstract void tick(String words);

  public abstract void pickFromMenu(String menu, String item);

  /** Whether a field has this label. */
  public abstract boolean isAsked(String label);

  public abstract void fill(String label, String value);

  /** What the text field with this label holds. */
  public abstract String value(String label);

  /** Picks the first option of a list that has these words in it. */
  public abstract void choose(String label, String option);

  /** Gives a file to the last upload inside what a selector matches. */
  public abstract void upload(String within, Path file);

  /** Follows the first link that a selector matches. A browser keeps the file as {@code name}. */
  public abstract byte[] download(String selector, String name);

  /** The words of each element that a selector matches, with each run of blanks as one space. */
  public abstract List<String> texts(String selector);

  /** Checks that the page is sound; in a browser, also its width and its accessibility. */
  public abstract void look(String name);

  /** Waits until the server has answered and the evidence is computed. */
  public abstract void settle();

  @Override
  public abstract void close();

  /** How often this person has clicked. A field that is filled takes one click, and a list two. */
  public final int clicks() {
    return clicks;
  }

  final void clicked() {
    clicks++;
  }

  public final Locale locale() {
    return locale;
  }

  /** A message in this person's language. */
  public final String say(String key, Object... arguments) {
    return Text.of(key, arguments).in(locale);
  }

  /** The address of the project whose page is open: {@code projects/<id>}. */
  public final String project() {
    return address().replaceFirst(".*(projects/[\\w-]+).*", "$1");
  }

  /** Puts a study into a new project of this person's, through the API, and opens it. */
  public final void openProject(Study study) {
    open("projects/" + api().create(study));
  }

  /** Opens a copy of {@code projects/<folder>} in this person's language, and runs nothing. */
  public final void openExample(String folder) {
    openProject(
        Example.all(locale).stream()
            .filter(one -> one.id().equals(folder))
            .findFirst()
            .orElseThrow()
            .study());
  }

  /** Gives another person a role in the project that is open. */
  public final void share(User member, String role) {
    String membership = "api/v1/" + project() + "/members/" + member.username();
    api().send("PUT", membership, "{\"role\":\"" + role + "\"}").expect(204);
  }

  /** Starts a wizard from "New analysis". */
  public final void startAnalysis(String type) {
    click(".project-nav a[href$='/new-analysis']");
    fill(say("question.search"), type);
    click("[data-type='" + type + "'] vaadin-button");
    await(".step-body");
  }

  /** Presses the wizard's Next, and checks that it led on. */
  public final void next() {
    String before = address();
    press(say("wizard.next"));
    until("the step after Next", () -> !address().equals(before));
    settle();
  }

  /** Presses Next to the last step and runs, looking at each step and at the result. */
  public final void finishWizard(String name) {
    await(".step-body");
    while (offers(say("wizard.next"))) {
      look(name + "-step-" + address().replaceFirst(".*/", ""));
      next();
    }
    look(name + "-step-last");
    press(say("wizard.run"));
    awaitResult();
    look(name + "-result");
  }

  /** Waits for a result with no run under way, since the last one's shows meanwhile. */
  public final void awaitResult() {
    await("main:not(:has(.notice vaadin-progress-bar)) [data-run] .answer");
  }

  public final void upload(Path file) {
    upload("body", file);
  }

  /** The words of the report of the run that is shown. */
  public final String report(String name) {
    return Pdf.text(
        download(having("a", say("page.run.pdf")), name + "-" + locale.getLanguage() + ".pdf"));
  }

  /** The answer of the result that is shown. */
  public final String answer() {
    return text(".answer > :first-child");
  }

  /** The words on the page. */
  public final String text() {
    return String.join(" ", texts("body"));
  }

  /** The words of the first element that a selector matches. */
  public final String text(String selector) {
    await(selector);
    return texts(selector).get(0);
  }

  /** Waits until these words show, in whatever case. */
  public void sees(String words) {
    String wanted = spaced(words).toLowerCase(locale);
    until("“" + words + "”", () -> text().toLowerCase(locale).contains(wanted));
  }

  /** Waits until a selector matches something. */
  public final void await(String selector) {
    until(selector, () -> !texts(selector).isEmpty());
    settle();
  }

  /** Waits for a condition, and fails with the page's words if it never holds. */
  public final void until(String what, BooleanSupplier condition) {
    try {
      // Less and less often, since reading a page takes the processor from the work waited for.
      Workspace.eventually()
          .pollInterval((count, last) -> Duration.ofMillis(Math.min(10L * count, 200)))
          .pollInSameThread()
          .until(condition::getAsBoolean);
    } catch (ConditionTimeoutException never) {
      throw new AssertionError("Waited for " + what + " at " + address() + " in: " + text(), never);
    }
  }

  final void assertDrawn(String name) {
    assertThat(texts("h1")).as("the heading of %s", name).doesNotContain(say("page.error.failed"));
  }

  static String spaced(String text) {
    return text.replaceAll("[\\s\u00a0]+", " ").strip();
  }
}
