package org.crecida.web.frame;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.crecida.analysis.Progress;
import org.crecida.text.Refusal;
import org.crecida.workspace.Failures;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;

/**
 * A progress bar with Cancel, for work in the background that ends when the bar leaves the page.
 */
public final class Working extends Div {
  /** Two at a time, so that this work cannot crowd out the runs. */
  private static final ExecutorService THREADS = threads();

  private static final double SHOWN_STEP = 0.02;

  private final ProgressBar bar = new ProgressBar();
  private final AtomicBoolean stopped = new AtomicBoolean();

  /** {@code cancelled} is told when the user gives up. */
  public Working(Runnable cancelled) {
    addClassName("working");
    getElement().setAttribute("aria-busy", "true");
    bar.getElement().setAttribute("aria-label", Words.of("page.run.progress"));
    add(
        bar,
        Actions.quiet(
            Words.of("page.cancel"),
            () -> {
              stopped.set(true);
              cancelled.run();
            }));
    addDetachListener(event -> stopped.set(true));
  }

  /** Starts the work. Its outcome is handed over on the page's thread, unless it was stopped. */
  public <T> void start(Function<Progress, T> work, Consumer<T> done, Consumer<Refusal> failed) {
    UI ui = UI.getCurrent();
    Progress progress = progress(ui);
    THREADS.execute(
        () -> {
          try {
            progress.accept(0);
            T found = work.apply(progress);
            Screen.later(ui, this, () -> done.accept(found));
          } catch (RuntimeException | OutOfMemoryError failure) {
            if (!stopped.get()) {
              Refusal refusal = Failures.asRefusal(failure);
              Screen.later(ui, this, () -> failed.accept(refusal));
            }
          }
        });
  }

  private Progress progress(UI ui) {
    AtomicInteger shown = new AtomicInteger();
    return share -> {
      if (stopped.get()) {
        throw new CancellationException();
      }
      int step = (int) (Math.min(1, share) / SHOWN_STEP);
      if (step > shown.getAndAccumulate(step, Math::max)) {
        Screen.later(ui, bar, () -> bar.setValue(Math.min(1, step * SHOWN_STEP)));
      }
    };
  }

  private static ExecutorService threads() {
    CustomizableThreadFactory factory = new CustomizableThreadFactory("working-");
    factory.setDaemon(true);
    return Executors.newFixedThreadPool(2, factory);
  }
}
