package org.crecida.workspace.project;

import java.util.List;
import java.util.UUID;
import org.crecida.text.Refusal;
import org.crecida.text.Text;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.account.Account;
import org.crecida.workspace.account.Accounts;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Service;

/** Who belongs to a project, and in which role. A project always keeps an owner. */
@Service
public class Memberships {
  private static final String ORPHANED =
      """
      select p.id, p.name from project p where not exists (
        select 1 from member m join account a on a.id = m.account_id
        where m.project_id = p.id and m.role = 'OWNER' and a.enabled)
      order by p.name
      """;

  private final Database database;
  private final Access access;
  private final Accounts accounts;
  private final ActivityLog log;

  /** A member; one whose account is disabled stays listed, but cannot get in. */
  public record Member(Person person, Role role, boolean enabled) {}

  /** A project with no owner who can sign in. Its name is all that an administrator sees of it. */
  public record Orphan(UUID id, String name) {}

  Memberships(Database database, Access access, Accounts accounts, ActivityLog log) {
    this.database = database;
    this.access = access;
    this.accounts = accounts;
    this.log = log;
  }

  public List<Member> list(Person person, UUID project) {
    access.require(person, project, Permission.READ);
    return members(project);
  }

  /** The enabled accounts that an owner could add. */
  public List<Person> candidates(Person person, UUID project) {
    access.require(person, project, Permission.MANAGE);
    return database
        .sql(
            "select "
                + Database.personColumns("a")
                + " from account a where a.enabled"
                + " and a.id not in (select account_id from member where project_id = ?)"
                + " order by lower(a.name)",
            project)
        .query((row, n) -> Database.person(row, "a"))
        .list();
  }

  /** Adds a member, or changes their role. */
  public void put(Person person, UUID project, String username, Role role) {
    access.act(
        person,
        project,
        Permission.MANAGE,
        () -> {
          Person member = accounts.named(username).person();
          if (role != Role.OWNER) {
            requireAnotherOwner(project, member);
          }
          replace(project, member, role);
          log.add(person, project, Text.of("workspace.did.set-role", member.name(), role.label()));
        });
  }

  public void remove(Person person, UUID project, String username) {
    access.act(
        person,
        project,
        Permission.MANAGE,
        () -> {
          Person member = accounts.named(username).person();
          requireAnotherOwner(project, member);
          if (delete(project, member)) {
            log.add(person, project, Text.of("workspace.did.remove-member", member.name()));
          }
        });
  }

  public List<Orphan> orphans(Person administrator) {
    accounts.requireAdministrator(administrator);
    return database
        .sql(ORPHANED)
        .query((row, n) -> new Orphan(Database.uuid(row, "id"), row.getString("name")))
        .list();
  }

  /** Gives an orphaned project a new owner. */
  public void handOver(Person administrator, UUID project, String username) {
    access.changeUnchecked(
        project,
        () -> {
          if (orphans(administrator).stream().noneMatch(orphan -> orphan.id().equals(project))) {
            throw new NotFound();
          }
          Account heir = accounts.named(username);
          if (!heir.enabled()) {
            throw Refusal.of("workspace.refusal.disabled-heir", heir.person().name());
          }
          replace(project, heir.person(), Role.OWNER);
          log.add(administrator, project, Text.of("workspace.did.hand-over", heir.person().name()));
          return project;
        });
  }

  static void insert(Database database, UUID project, Person member, Role role) {
    database
        .sql(
            "insert into member (project_id, account_id, role) values (?, ?, ?)",
            project,
            member.id(),
            role)
        .update();
  }

  private void replace(UUID project, Person member, Role role) {
    delete(project, member);
    insert(database, project, member, role);
  }

  private boolean delete(UUID project, Person member) {
    return database
            .sql("delete from member where project_id = ? and account_id = ?", project, member.id())
            .update()
        > 0;
  }

  private void requireAnotherOwner(UUID project, Person leaving) {
    if (members(project).stream()
        .noneMatch(m -> m.role() == Role.OWNER && m.enabled() && !m.person().is(leaving))) {
      throw Refusal.of("workspace.refusal.last-owner", leaving.name());
    }
  }

  private List<Member> members(UUID project) {
    return database
        .sql(
            "select m.role, a.enabled, "
                + Database.personColumns("a")
                + " from member m join account a on a.id = m.account_id"
                + " where m.project_id = ? order by lower(a.name)",
            project)
        .query(
            (row, n) ->
                new Member(
                    Database.person(row, "a"),
                    Role.valueOf(row.getString("role")),
                    row.getBoolean("enabled")))
        .list();
  }
}
