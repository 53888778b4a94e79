package org.crecida.workspace.project;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.crecida.study.Study;
import org.crecida.study.WarningAnswer;
import org.crecida.workspace.storage.Database;
import org.jspecify.annotations.Nullable;

/** A project's answers to warnings. They are only added to; the caller holds the project's lock. */
@org.springframework.stereotype.Component
public class AnswerStore {
  private final Database database;

  AnswerStore(Database database) {
    this.database = database;
  }

  public void add(UUID project, WarningAnswer answer) {
    int last =
        database
            .sql(
                "select coalesce(max(number), 0) from warning_answer where project_id = ?", project)
            .query(Integer.class)
            .single();
    database
        .sql(
            """
            insert into warning_answer
              (project_id, number, analysis, warning, basis, words, author, given_on, stored_at)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?)
            """,
            project,
            last + 1,
            answer.analysis(),
            answer.warning(),
            answer.basis(),
            answer.words(),
            answer.author(),
            answer.date(),
            Database.now())
        .update();
  }

  /** Those stored by then, or all if {@code until} is null; the oldest first. */
  public List<WarningAnswer> of(UUID project, @Nullable Instant until) {
    String all = "select * from warning_answer where project_id = ?";
    return (until == null
            ? database.sql(all + " order by number", project)
            : database.sql(all + " and stored_at <= ? order by number", project, until))
        .query(
            (row, number) ->
                new WarningAnswer(
                    row.getString("analysis"),
                    row.getString("warning"),
                    row.getString("basis"),
                    row.getString("words"),
                    row.getString("author"),
                    row.getString("given_on")))
        .list();
  }

  /** The last word on each warning of a study's analyses, unless it was to withdraw the answer. */
  List<WarningAnswer> standing(UUID project, Study study) {
    Map<List<String>, WarningAnswer> last = new LinkedHashMap<>();
    for (WarningAnswer answer : of(project, null)) {
      List<String> key = List.of(answer.analysis(), answer.basis());
      last.remove(key);
      last.put(key, answer);
    }
    return last.values().stream()
        .filter(one -> !one.words().isBlank() && study.analysis(one.analysis()).isPresent())
        .toList();
  }
}
