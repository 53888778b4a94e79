package org.crecida.web.frame;

import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.crecida.study.Study;

/**
 * One person's change to a study. It is always made to the study as they saw it, and merged with
 * what colleagues have done since, as {@link Saving} says.
 */
public record Edit(ProjectPage page, Study seen) {

  /** Saves a change and refreshes the page. */
  public void save(UnaryOperator<Study> change) {
    attempt(change, saved -> page.refresh());
  }

  /** Saves a change, and goes to the address that {@code next} gives for the saved study. */
  public void save(UnaryOperator<Study> change, Function<Study, String> next) {
    attempt(change, saved -> Actions.go(next.apply(saved)));
  }

  private void attempt(UnaryOperator<Study> change, Consumer<Study> then) {
    Study wanted = change.apply(seen);
    UUID project = page.project();
    Saving.attempt(
        answers ->
            page.desk().projects().saveAndTell(page.person(), project, seen, wanted, answers),
        saved -> {
          then.accept(saved.study());
          JudgementsNotice.pin(saved.notes());
        });
  }
}
