package org.crecida.workspace.project;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.crecida.engine.Judgements;
import org.crecida.study.Analysis;
import org.crecida.study.Study;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.stereotype.Service;

/** Each person's unfinished work in the wizards. Nobody else sees it. */
@Service
public class Drafts {
  private final Database database;
  private final Access access;

  /**
   * An analysis as the wizard has it.
   *
   * @param base the study's version when the draft was begun; null for a new analysis
   * @param step the number, from 1, of the step at which its author left it
   * @param notices what changes of data have done to its judgements, until its author has read it
   */
  public record Draft(Analysis analysis, @Nullable Analysis base, int step, List<Text> notices) {
    public Draft {
      notices = notices == null ? List.of() : List.copyOf(notices); // release 1.0.0 stored none
      step = Math.max(1, step);
    }

    public Draft(Analysis analysis, @Nullable Analysis base) {
      this(analysis, base, 1, List.of());
    }

    /**
     * The study as the draft's author saw it. Given to {@link Projects#save}, it lets a colleague's
     * later change to this analysis be merged.
     */
    public Study seenIn(Study current) {
      if (base != null) {
        return current.with(base);
      }
      return new Study(
          current.name(),
          current.description(),
          current.stations(),
          current.regions(),
          current.analyses().stream().filter(other -> !other.id().equals(analysis.id())).toList(),
          current.files());
    }
  }

  Drafts(Database database, Access access) {
    this.database = database;
    this.access = access;
  }

  /** The person's drafts in a project, the latest first. */
  public List<Draft> list(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return database
        .sql(
            "select data from draft where project_id = ? and account_id = ? order by saved_at desc",
            project,
            person.id())
        .query((row, n) -> Packed.read(row.getBytes("data"), Draft.class))
        .list();
  }

  public Optional<Draft> find(Person person, UUID project, String analysis) {
    return list(person, project).stream()
        .filter(draft -> draft.analysis().id().equals(analysis))
        .findFirst();
  }

  public void save(Person person, UUID project, Draft draft) {
    access.require(person, project, Permission.EDIT);
    Object[] values = {
      Packed.of(draft), Database.now(), project, person.id(), draft.analysis().id()
    };
    if (update(values)) {
      return;
    }
    try {
      database
          .sql(
              """
              insert into draft (data, saved_at, project_id, account_id, analysis_id)
              values (?, ?, ?, ?, ?)
              """,
              values)
          .update();
    } catch (DuplicateKeyException savedByAnotherTab) {
      update(values);
    }
  }

  public void discard(Person person, UUID project, String analysis) {
    access.require(person, project, Permission.READ);
    database
        .sql(
            "delete from draft where project_id = ? and account_id = ? and analysis_id = ?",
            project,
            person.id(),
            analysis)
        .update();
  }

  /** Carries the judgements of everybody's drafts through a change to the study. */
  void follow(UUID project, Study before, Study after) {
    List<Map.Entry<UUID, Draft>> all =
        database
            .sql("select account_id, data from draft where project_id = ?", project)
            .query(
                (row, n) ->
                    Map.entry(
                        Database.uuid(row, "account_id"),
                        Packed.read(row.getBytes("data"), Draft.class)))
            .list();
    for (Map.Entry<UUID, Draft> entry : all) {
      Draft draft = entry.getValue();
      Analysis base = draft.base();
      Judgements.Carried carried =
          Judgements.carry(before, draft.analysis(), after, draft.analysis());
      if (!carried.notes().isEmpty()) {
        Draft moved =
            new Draft(
                carried.analysis(),
                base == null ? null : Judgements.carry(before, base, after, base).analysis(),
                draft.step(),
                Stream.concat(draft.notices().stream(), carried.words().stream()).toList());
        database
            .sql(
                "update draft set data = ? where project_id = ? and account_id = ? and analysis_id = ?",
                Packed.of(moved),
                project,
                entry.getKey(),
                draft.analysis().id())
            .update();
      }
    }
  }

  private boolean update(Object[] values) {
    return database
            .sql(
                """
                update draft set data = ?, saved_at = ?
                where project_id = ? and account_id = ? and analysis_id = ?
                """,
                values)
            .update()
        > 0;
  }
}
