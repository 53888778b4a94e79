package org.crecida.workspace.project;

import java.util.List;
import java.util.function.Supplier;
import org.crecida.study.Study;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.Person;

/**
 * Somebody else changed what a person was changing; nothing was saved. To go on regardless, save
 * again with {@link #current} as what was seen and {@link #mine} as what is wanted.
 */
public final class Conflict extends Refusal {
  private static final long serialVersionUID = 1L;

  private final transient List<Difference> differences;
  private final transient Study current;
  private final transient Supplier<Study> mine;

  Conflict(
      List<Person> authors, List<Difference> differences, Study current, Supplier<Study> mine) {
    super(Text.of("workspace.refusal.conflict", authors.stream().map(Person::name).toList()));
    this.differences = differences;
    this.current = current;
    this.mine = mine;
  }

  /** What the others did to the contested items. */
  public List<Difference> differences() {
    return differences;
  }

  /** The study as it is stored. */
  public Study current() {
    return current;
  }

  /** The stored study with this person's changes; the others' work on other items is kept. */
  public Study mine() {
    return mine.get();
  }
}
