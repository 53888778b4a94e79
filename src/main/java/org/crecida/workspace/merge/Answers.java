package org.crecida.workspace.merge;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** How a person has settled the questions of one save. */
public record Answers(Map<Question, Side> given) {

  public static final Answers NONE = new Answers(Map.of());

  public Answers {
    given = Map.copyOf(given);
  }

  public Answers with(Question question, Side side) {
    Map<Question, Side> more = new HashMap<>(given);
    more.put(question, side);
    return new Answers(more);
  }

  Optional<Side> to(Question question) {
    return Optional.ofNullable(given.get(question));
  }
}
