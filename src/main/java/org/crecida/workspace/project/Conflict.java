package org.crecida.workspace.project;

import java.util.List;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Person;

/**
 * Somebody else changed what a person was changing; nothing was saved. To go on regardless, make
 * the change again on {@link #current}.
 */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Difference> differences;
  private final transient Study current;

  Conflict(List<Person> authors, List<Difference> differences, Study current) {
    super(Text.of("workspace.refusal.conflict", authors.stream().map(Person::name).toList()));
    this.differences = differences;
    this.current = current;
  }

  /** What the others did to the contested items. */
  public List<Difference> differences() {
    return differences;
  }

  /** The study as it is stored. */
  public Study current() {
    return current;
  }
}
