package org.crecida.workspace.merge;

import java.util.List;
import org.crecida.text.Refusal;
import org.crecida.text.Text;

/** Nothing was saved, because of these questions. Repeat the same save with their answers. */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Question> questions;

  Conflict(Text cause, List<Question> questions) {
    super(cause);
    this.questions = List.copyOf(questions);
  }

  public List<Question> questions() {
    return questions;
  }
}
