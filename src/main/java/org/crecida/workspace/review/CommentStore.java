package org.crecida.workspace.review;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.crecida.workspace.storage.Packed;
import org.springframework.stereotype.Repository;

/** The rows of comments. It checks nobody's rights: its callers do. */
@Repository
class CommentStore {
  private final Database database;

  record Heading(Topic topic, Text subject) {}

  CommentStore(Database database) {
    this.database = database;
  }

  Comment get(UUID id) {
    return select("c.id = ?", id).stream().findFirst().orElseThrow(NotFound::new);
  }

  List<Comment> of(UUID deliverable) {
    return select("c.deliverable_id = ?", deliverable);
  }

  /** The open comments of all the projects that a person is a member of. */
  List<Comment> openInProjectsOf(Person person) {
    return select(
        """
        c.resolved_at is null and c.deliverable_id in (
          select d.id from deliverable d join member b on b.project_id = d.project_id
          where b.account_id = ?)
        """,
        person.id());
  }

  UUID insert(UUID deliverable, int revision, Heading heading) {
    UUID id = UUID.randomUUID();
    int number =
        next("select max(number) from review_comment where deliverable_id = ?", deliverable);
    database
        .sql(
            "insert into review_comment (id, deliverable_id, number, revision, topic) values (?, ?, ?, ?, ?)",
            id,
            deliverable,
            number,
            revision,
            Packed.of(heading))
        .update();
    return id;
  }

  void addRemark(UUID comment, Person author, String words) {
    database
        .sql(
            "insert into review_remark (comment_id, place, author_id, written_at, words) values (?, ?, ?, ?, ?)",
            comment,
            next("select max(place) from review_remark where comment_id = ?", comment),
            author.id(),
            Database.now(),
            words)
        .update();
  }

  void resolve(UUID comment, Person by) {
    database
        .sql(
            "update review_comment set resolved_by = ?, resolved_at = ? where id = ?",
            by.id(),
            Database.now(),
            comment)
        .update();
  }

  void reopen(UUID comment) {
    database
        .sql(
            "update review_comment set resolved_by = null, resolved_at = null where id = ?",
            comment)
        .update();
  }

  private int next(String highest, UUID owner) {
    return 1 + database.sql(highest, owner).query((row, n) -> row.getInt(1)).single();
  }

  private List<Comment> select(String condition, UUID value) {
    Map<UUID, Comment> comments = new LinkedHashMap<>();
    database
        .sql(
            """
            select c.*, m.written_at, m.words, %s, %s
            from review_comment c join review_remark m on m.comment_id = c.id
            join account a on a.id = m.author_id left join account j on j.id = c.resolved_by
            where %s order by c.number, m.place
            """
                .formatted(Database.personColumns("a"), Database.personColumns("j"), condition),
            value)
        .query(
            row -> {
              UUID id = Database.uuid(row, "id");
              Comment earlier = comments.get(id);
              comments.put(id, comment(row, earlier == null ? List.of() : earlier.remarks()));
            });
    return List.copyOf(comments.values());
  }

  private static Comment comment(ResultSet row, List<Comment.Remark> earlier) throws SQLException {
    Heading heading = Packed.read(row.getBytes("topic"), Heading.class);
    Instant resolved = Database.instantOrNull(row, "resolved_at");
    Comment.Remark remark =
        new Comment.Remark(
            Database.person(row, "a"), Database.instant(row, "written_at"), row.getString("words"));
    return new Comment(
        Database.uuid(row, "id"),
        Database.uuid(row, "deliverable_id"),
        row.getInt("number"),
        row.getInt("revision"),
        heading.topic(),
        heading.subject(),
        Stream.concat(earlier.stream(), Stream.of(remark)).toList(),
        resolved == null ? null : new Comment.Resolution(Database.person(row, "j"), resolved));
  }
}
