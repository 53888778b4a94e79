package org.crecida.workspace.project;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.crecida.engine.Judgements;
import org.crecida.formats.project.ProjectFolder;
import org.crecida.study.Analysis;
import org.crecida.study.Station;
import org.crecida.study.Study;
import org.crecida.study.TextLimits;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.merge.Answers;
import org.crecida.workspace.merge.Conflict;
import org.crecida.workspace.merge.Merge;
import org.crecida.workspace.merge.Versions;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Service;

/** Lists, creates, reads and changes projects. */
@Service
public class Projects {
  private static final String VISIBLE =
      """
      select p.id, p.name, p.description, p.changed_at, m.role,
        count(case when i.kind = 'STATION' then 1 end) as stations,
        count(case when i.kind = 'REGION' then 1 end) as regions,
        count(case when i.kind = 'ANALYSIS' then 1 end) as analyses
      from member m
      join account a on a.id = m.account_id join project p on p.id = m.project_id
      left join item i on i.project_id = p.id and i.digest is not null
      where m.account_id = ? and a.enabled and p.deleted_at is null
      """;
  private static final String GROUPED =
      " group by p.id, p.name, p.description, p.changed_at, m.role order by p.changed_at desc";

  private final Database database;
  private final Access access;
  private final Accounts accounts;
  private final StudyStore store;
  private final StudyHistory history;
  private final Bin bin;
  private final Drafts drafts;
  private final AnswerStore warningAnswers;
  private final ActivityLog log;

  Projects(
      Database database,
      Access access,
      Accounts accounts,
      StudyStore store,
      StudyHistory history,
      Bin bin,
      Drafts drafts,
      AnswerStore warningAnswers,
      ActivityLog log) {
    this.database = database;
    this.access = access;
    this.accounts = accounts;
    this.store = store;
    this.history = history;
    this.bin = bin;
    this.drafts = drafts;
    this.warningAnswers = warningAnswers;
    this.log = log;
  }

  /** The person's projects, the latest changed first. */
  public List<Project> list(Person person) {
    return database.sql(VISIBLE + GROUPED, person.id()).query(Projects::project).list();
  }

  public Project get(Person person, UUID project) {
    return database
        .sql(VISIBLE + "and p.id = ?" + GROUPED, person.id(), project)
        .query(Projects::project)
        .optional()
        .orElseThrow(NotFound::new);
  }

  /** Creates a project that the person owns. */
  public UUID create(Person person, Study study) {
    accounts.of(person);
    requireName(study);
    TextLimits.require(study);
    UUID project = UUID.randomUUID();
    return access.changeUnchecked(
        project,
        () -> {
          database
              .sql(
                  """
                  insert into project (id, name, description, revision, last_run, changed_at)
                  values (?, ?, ?, 0, 0, ?)
                  """,
                  project,
                  study.name(),
                  study.description(),
                  Database.now())
              .update();
          Memberships.insert(database, project, person, Role.OWNER);
          store.write(person, project, Map.of(), Items.of(study));
          study.answers().forEach(answer -> warningAnswers.add(project, answer));
          log.add(person, project, Text.of("workspace.did.create", study.name()));
          return project;
        });
  }

  /** The whole study. Series that were read before come from memory. */
  public Study study(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return store.read(project);
  }

  /** The study as a zipped project folder, with the answers to its warnings. */
  public byte[] export(Person person, UUID project) {
    Study study = study(person, project);
    return ProjectFolder.export(study.withAnswers(warningAnswers.standing(project, study)));
  }

  /** As {@link #save(Person, UUID, Study, Study, Answers)}, before any question is answered. */
  public Study save(Person person, UUID project, Study seen, Study wanted) {
    return save(person, project, seen, wanted, Answers.NONE);
  }

  /**
   * The one way to change a study: applies what differs between {@code seen} and {@code wanted},
   * field by field, and keeps what others have done meanwhile. Removed regions, stations, series
   * and analyses go to the bin; only an owner may remove a station or an analysis.
   *
   * @return the study as it now is
   * @throws Conflict if somebody else has changed one of the same fields, and no answer settles it
   */
  public Study save(Person person, UUID project, Study seen, Study wanted, Answers answers) {
    return saveAndTell(person, project, seen, wanted, answers).study();
  }

  /**
   * The same, with what the change did to the {@linkplain Judgements judgements} about its data.
   */
  public Judgements.Followed saveAndTell(
      Person person, UUID project, Study seen, Study wanted, Answers answers) {
    return access.change(
        person,
        project,
        Permission.EDIT,
        () -> {
          TextLimits.require(wanted, seen);
          Study stored = store.read(project);
          LateEdit edit = LateEdit.of(new Versions<>(seen, wanted, stored));
          Study edited = merged(project, Merge.saving(answers), edit.studies());
          Study known = withReturning(stored, edited, seen);
          Judgements.Followed followed = Judgements.follow(known, edited);
          Study merged = followed.study();
          List<Text> lines = lines(stored, merged);
          if (!lines.isEmpty()) {
            bin.release(project, stored, merged, Items.of(seen).keySet()::contains);
            boolean one = lines.size() == 1;
            write(
                person,
                project,
                stored,
                merged,
                one ? lines.get(0) : Text.of("workspace.did.change", lines.size()),
                one ? List.of() : lines);
            drafts.follow(project, known, merged);
          }
          return edit.before(followed);
        });
  }

  /**
   * Takes back the edit that an entry of the activity log records, and keeps those made since. It
   * is an edit itself; only an owner may remove or bring back a station or an analysis.
   *
   * @throws Conflict if a later edit changed one of the same fields, and no answer settles it
   */
  public Judgements.Followed undoAndTell(Person person, UUID project, int entry, Answers answers) {
    return access.change(
        person,
        project,
        Permission.EDIT,
        () -> {
          history.requireEdit(project, entry);
          Study found = history.before(project, entry);
          Study left = history.before(project, entry + 1);
          Study stored = store.read(project);
          LateEdit edit = LateEdit.of(new Versions<>(left, found, stored));
          Study undone = merged(project, Merge.undoing(answers), edit.studies());
          Study known = withReturning(stored, undone, found);
          Judgements.Followed followed = Judgements.follow(known, undone);
          Study merged = followed.study();
          List<Text> lines = lines(stored, merged);
          if (!lines.isEmpty()) {
            bin.requireRightToRestore(person, project, stored, merged);
            bin.release(project, stored, merged, key -> true);
            write(person, project, stored, merged, Text.of("workspace.did.undo", entry), lines);
            drafts.follow(project, known, merged);
          } else if (answers.equals(Answers.NONE)) {
            throw Refusal.of("workspace.refusal.undone");
          }
          return edit.before(followed);
        });
  }

  public Study undo(Person person, UUID project, int entry, Answers answers) {
    return undoAndTell(person, project, entry, answers).study();
  }

  /** The stored study with what comes back from an earlier one, which is no stranger to it. */
  private static Study withReturning(Study stored, Study next, Study earlier) {
    Study known = stored;
    for (Station station : next.stations()) {
      if (isFree(station.id(), stored) && earlier.station(station.id()).isPresent()) {
        known = known.with(station);
      }
    }
    for (Analysis analysis : next.analyses()) {
      if (isFree(analysis.id(), stored) && earlier.analysis(analysis.id()).isPresent()) {
        known = known.with(analysis);
      }
    }
    return known;
  }

  private static boolean isFree(String id, Study study) {
    return study.station(id).isEmpty() && study.analysis(id).isEmpty();
  }

  private Study merged(UUID project, Merge merge, Versions<Study> studies) {
    Study merged = StudyMerge.of(merge, studies);
    merge.requireSettled(() -> store.authors(project, rivalled(studies.map(Items::of))));
    requireName(merged);
    return merged;
  }

  /** What others changed of the items that this person changed, or failing that of any. */
  private static Set<ItemKey> rivalled(Versions<Map<ItemKey, Object>> items) {
    Set<ItemKey> theirs = Items.changed(items.seen(), items.theirs());
    Set<ItemKey> both = new HashSet<>(theirs);
    both.retainAll(Items.changed(items.seen(), items.mine()));
    return both.isEmpty() ? theirs : both;
  }

  private static List<Text> lines(Study before, Study after) {
    List<Text> lines = Differences.between(before, after).stream().map(Difference::text).toList();
    return lines.isEmpty() && !Items.study(Items.of(after)).equals(before)
        ? List.of(Text.of("workspace.did.reorder"))
        : lines;
  }

  private void write(
      Person person, UUID project, Study before, Study after, Text what, List<Text> details) {
    bin.takeRemoved(person, project, before, after);
    history.write(person, project, before, after, what, details);
    rename(project, after);
  }

  /** Moves a project to the bin of its owners. */
  public void delete(Person person, UUID project) {
    access.act(
        person,
        project,
        Permission.MANAGE,
        () -> {
          database
              .sql(
                  "update project set deleted_by = ?, deleted_at = ? where id = ?",
                  person.id(),
                  Database.now(),
                  project)
              .update();
          log.add(person, project, Text.of("workspace.did.delete"));
        });
  }

  /** The projects in the bin that the person owns. An entry's id is its project's. */
  public List<Bin.Entry> deleted(Person person) {
    return database
        .sql(
            "select p.id, 'PROJECT' as kind, p.name, p.deleted_at, "
                + Database.personColumns("d")
                + """
                 from member m
                join account a on a.id = m.account_id join project p on p.id = m.project_id
                join account d on d.id = p.deleted_by
                where m.account_id = ? and a.enabled and m.role = 'OWNER'
                order by p.deleted_at desc
                """,
            person.id())
        .query(Bin::entry)
        .list();
  }

  public void restore(Person person, UUID project) {
    access.changeUnchecked(
        project,
        () -> {
          Access.allowed(access.role(person, project, true), Permission.MANAGE);
          log.add(person, project, Text.of("workspace.did.restore-project"));
          return database
              .sql("update project set deleted_by = null, deleted_at = null where id = ?", project)
              .update();
        });
  }

  private void rename(UUID project, Study study) {
    database
        .sql(
            "update project set name = ?, description = ? where id = ?",
            study.name(),
            study.description(),
            project)
        .update();
  }

  private static void requireName(Study study) {
    if (study.name().isBlank()) {
      throw new Refusal(Text.of("workspace.refusal.project-name"), "name");
    }
  }

  private static Project project(ResultSet row, int number) throws SQLException {
    return new Project(
        Database.uuid(row, "id"),
        row.getString("name"),
        row.getString("description"),
        Role.valueOf(row.getString("role")),
        row.getInt("stations"),
        row.getInt("regions"),
        row.getInt("analyses"),
        Database.instant(row, "changed_at"));
  }
}
