package org.crecida.workspace.project;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.crecida.text.Text;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.springframework.stereotype.Service;

/** Who did what in a project, and when. It is only ever added to. */
@Service
public class ActivityLog {
  private static final int MOST_DETAILS = 200;

  private final Database database;
  private final Access access;

  /** One act. Numbers count from 1 in each project. */
  public record Entry(
      int number, Person who, Instant when, Text what, List<Text> details, Edited edited) {}

  /** What an undo of an entry would change. */
  public enum Edited {
    NOTHING,
    STUDY,
    DRAFT
  }

  record Wording(Text what, List<Text> details) {}

  ActivityLog(Database database, Access access) {
    this.database = database;
    this.access = access;
  }

  /** At most {@code limit} entries, the latest first, after skipping {@code offset}. */
  public List<Entry> list(Person person, UUID project, int offset, int limit) {
    access.require(person, project, Permission.READ);
    return database
        .sql(
            """
            select l.number, l.happened_at, l.words, case
              when exists (select 1 from former_item f
                where f.project_id = l.project_id and f.activity = l.number) then 'STUDY'
              when exists (select 1 from draft_edit d
                left join approved_report r on r.deliverable_id = d.deliverable_id
                where d.project_id = l.project_id and d.activity = l.number
                and r.deliverable_id is null) then 'DRAFT'
              else 'NOTHING' end as edited,
            """
                + Database.personColumns("a")
                + " from activity l join account a on a.id = l.account_id"
                + " where l.project_id = ? order by l.number desc limit ? offset ?",
            project,
            limit,
            offset)
        .query(
            (row, n) -> {
              Wording wording = Packed.read(row.getBytes("words"), Wording.class);
              return new Entry(
                  row.getInt("number"),
                  Database.person(row, "a"),
                  Database.instant(row, "happened_at"),
                  wording.what(),
                  wording.details(),
                  Edited.valueOf(row.getString("edited")));
            })
        .list();
  }

  /** Records an act, from within {@link Access#change}: "Submitted revision 2". */
  public void add(Person who, UUID project, Text what) {
    add(who, project, what, List.of());
  }

  /** The same with details. It returns the entry's number. */
  public int add(Person who, UUID project, Text what, List<Text> details) {
    List<Text> kept = new ArrayList<>(details.subList(0, Math.min(MOST_DETAILS, details.size())));
    if (details.size() > MOST_DETAILS) {
      kept.add(Text.of("engine.and-more", "…", details.size() - MOST_DETAILS));
    }
    int last =
        database
            .sql("select coalesce(max(number), 0) from activity where project_id = ?", project)
            .query(Integer.class)
            .single();
    database
        .sql(
            """
            insert into activity (project_id, number, account_id, happened_at, words)
            values (?, ?, ?, ?, ?)
            """,
            project,
            last + 1,
            who.id(),
            Database.now(),
            Packed.of(new Wording(what, kept)))
        .update();
    return last + 1;
  }
}
