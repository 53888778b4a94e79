package org.crecida.web.analysis;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Optional;
import java.util.function.Consumer;
import org.crecida.web.frame.Actions;
import org.crecida.web.frame.ProjectPage;
import org.crecida.web.frame.Screen;
import org.crecida.web.frame.Words;
import org.crecida.workspace.Subscription;
import org.crecida.workspace.project.Permission;
import org.crecida.workspace.run.Run;
import org.crecida.workspace.run.RunProgress;
import org.jspecify.annotations.Nullable;

/** The progress bar of a run that is queued or running, with Cancel. */
final class PendingRun extends Div {
  private @Nullable Subscription following;

  PendingRun(ProjectPage page, RunProgress progress, Run run) {
    Span status = new Span();
    ProgressBar bar = new ProgressBar();
    bar.getElement().setAttribute("aria-label", Words.of("page.run.progress"));
    Consumer<Run> show =
        now -> {
          status.setText(Words.of("page.run.pending", now.number(), now.status().label()));
          bar.setIndeterminate(now.progress() <= 0);
          bar.setValue(Math.min(1, now.progress()));
        };
    show.accept(run);
    addClassName("notice");
    add(
        status,
        bar,
        page.onlyIf(
            Permission.EDIT,
            Actions.button(
                Words.of("page.cancel"),
                () -> page.desk().runs().cancel(page.person(), run.id()))));
    addAttachListener(
        event -> {
          // Read now: the event finds no UI once the bar has left the page.
          UI ui = event.getUI();
          following =
              progress.follow(
                  page.person(),
                  run.id(),
                  now ->
                      Screen.later(
                          ui,
                          this,
                          now.status().pending() ? () -> show.accept(now) : page::refresh));
        });
    addDetachListener(event -> Optional.ofNullable(following).ifPresent(Subscription::close));
  }
}
