package org.crecida.web.frame;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.analysis.Progress;
import org.crecida.text.Refusal;
import org.crecida.workspace.Background;
import org.crecida.workspace.Subscription;

/** A progress bar with Cancel, for one job at a time in the background. It is empty in between. */
public final class Working extends Div {
  private static final double SHOWN_STEP = 0.02;

  private final Desk desk;
  private final Background.Lane lane;
  private final Component owner;
  private final Runnable cancelled;
  private Subscription job = () -> {};

  /**
   * @param owner the work stops when this leaves the screen
   * @param cancelled told when the user gives up
   */
  public Working(Desk desk, Background.Lane lane, Component owner, Runnable cancelled) {
    this.desk = desk;
    this.lane = lane;
    this.owner = owner;
    this.cancelled = cancelled;
    owner.addDetachListener(event -> stop());
  }

  /**
   * Starts work in place of any that is under way. Its outcome is handed over on the page's thread,
   * unless it was stopped.
   */
  public <T> void start(Function<Progress, T> work, Consumer<T> done, Consumer<Refusal> failed) {
    stop();
    UI ui = UI.getCurrent();
    ProgressBar bar = new ProgressBar();
    bar.setIndeterminate(true);
    bar.getElement().setAttribute("aria-label", Words.of("page.working"));
    Span waiting = new Span(Words.of("page.working.waiting"));
    Div shown =
        Parts.box("working", bar, waiting, Actions.quiet(Words.of("page.cancel"), this::giveUp));
    shown.getElement().setAttribute("aria-busy", "true");
    add(shown);
    // Stopped or superseded work has lost its bar, and whatever it still sends is dropped.
    Consumer<Runnable> onScreen =
        change ->
            Screen.later(
                ui,
                owner,
                () -> {
                  if (shown.getParent().isPresent()) {
                    change.run();
                  }
                });
    Consumer<Runnable> ending =
        outcome ->
            onScreen.accept(
                () -> {
                  stop();
                  outcome.run();
                });
    Progress showing =
        inSteps(
            share ->
                onScreen.accept(
                    () -> {
                      waiting.setVisible(false);
                      bar.setIndeterminate(share == 0);
                      bar.setValue(share);
                    }));
    job =
        desk.background()
            .start(
                desk.person(),
                lane,
                wanted -> {
                  showing.accept(0);
                  return work.apply(
                      share -> {
                        wanted.accept(share);
                        showing.accept(share);
                      });
                },
                found -> ending.accept(() -> done.accept(found)),
                refusal -> ending.accept(() -> failed.accept(refusal)));
  }

  /** Cancels the work that is under way, if any. */
  public void stop() {
    job.close();
    removeAll();
  }

  private void giveUp() {
    stop();
    cancelled.run();
  }

  /** Passes on only what moves the bar visibly forwards. */
  private static Progress inSteps(Progress bar) {
    AtomicInteger shown = new AtomicInteger(-1);
    return share -> {
      int step = (int) (Math.min(1, share) / SHOWN_STEP);
      if (step > shown.getAndAccumulate(step, Math::max)) {
        bar.accept(Math.min(1, step * SHOWN_STEP));
      }
    };
  }
}
