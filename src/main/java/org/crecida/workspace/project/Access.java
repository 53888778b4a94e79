package org.crecida.workspace.project;

import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.crecida.text.Text;
import org.crecida.workspace.Forbidden;
import org.crecida.workspace.NotFound;
import org.crecida.workspace.Person;
import org.crecida.workspace.storage.Database;
import org.springframework.stereotype.Service;

/** The gate that every service passes before it reads or changes a project. */
@Service
public class Access {
  private final Database database;
  private final LiveUpdates updates;

  Access(Database database, LiveUpdates updates) {
    this.database = database;
    this.updates = updates;
  }

  /** The role of an enabled account in a project that is not in the bin. */
  public Optional<Role> role(Person person, UUID project) {
    return role(person, project, false);
  }

  /**
   * The person's role, if it allows the act.
   *
   * @throws NotFound for a non-member, a disabled account or a project in the bin
   * @throws Forbidden for a member whose role does not allow it
   */
  public Role require(Person person, UUID project, Permission permission) {
    return allowed(role(person, project), permission);
  }

  /**
   * Does work that changes a project, in one transaction. Changes to one project take turns, on all
   * instances, so the work may check and then write. Open pages are told after the commit.
   */
  public <T> T change(Person person, UUID project, Permission permission, Supplier<T> work) {
    return changeUnchecked(
        project,
        () -> {
          require(person, project, permission);
          return work.get();
        });
  }

  /** As {@link #change}, for work that returns nothing. */
  public void act(Person person, UUID project, Permission permission, Runnable work) {
    change(
        person,
        project,
        permission,
        () -> {
          work.run();
          return project;
        });
  }

  /** As {@link #change}, for work that was allowed earlier or that makes its own check. */
  public <T> T changeUnchecked(UUID project, Supplier<T> work) {
    return database.transaction(
        () -> {
          database
              .sql(
                  "update project set revision = revision + 1, changed_at = ? where id = ?",
                  Database.now(),
                  project)
              .update();
          database.afterCommit(updates::checkNow);
          return work.get();
        });
  }

  Optional<Role> role(Person person, UUID project, boolean inBin) {
    return database
        .sql(
            """
            select m.role from member m
            join account a on a.id = m.account_id join project p on p.id = m.project_id
            where m.project_id = ? and a.id = ? and a.enabled and (p.deleted_at is not null) = ?
            """,
            project,
            person.id(),
            inBin)
        .query((row, n) -> Role.valueOf(row.getString("role")))
        .optional();
  }

  static Role allowed(Optional<Role> held, Permission permission) {
    Role role = held.orElseThrow(NotFound::new);
    if (!role.may(permission)) {
      throw new Forbidden(Text.of("workspace.refusal.forbidden", role.label(), permission.label()));
    }
    return role;
  }
}
