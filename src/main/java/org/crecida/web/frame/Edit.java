package org.crecida.web.frame;

import java.util.function.UnaryOperator;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.project.Conflict;
import org.crecida.workspace.project.Difference;

/** One person's change to a study, from the moment that they saw it. */
public final class Edit {
  private final ProjectPage page;
  private Study seen;

  public Edit(ProjectPage page, Study seen) {
    this.page = page;
    this.seen = seen;
  }

  /**
   * Saves a change and refreshes the page.
   *
   * @throws Refusal if a colleague changed the same thing meanwhile. It lists what they changed,
   *     and saving again then replaces that
   */
  public void save(UnaryOperator<Study> change) {
    try {
      seen = page.desk().projects().save(page.person(), page.project(), seen, change.apply(seen));
    } catch (Conflict conflict) {
      seen = conflict.current();
      throw Refusal.of(
          "page.conflict",
          conflict.text(),
          Text.join(
              "\n", conflict.differences().stream().map(Difference::text).limit(20).toList()));
    }
    page.refresh();
  }
}
