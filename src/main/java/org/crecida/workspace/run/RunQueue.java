package org.crecida.workspace.run;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import org.crecida.workspace.storage.Database;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.stereotype.Service;

/**
 * Decides which run goes next. Each run adds a ticket to db-scheduler, but a ticket is not for any
 * one run: when its turn comes it takes a run of the person who has been served least, so a long
 * queue starves nobody. A ticket that is executed again after a crash finds the run that it took.
 */
@Service
class RunQueue {
  static final TaskDescriptor<Void> TICKET = TaskDescriptor.of("run");

  private static final String FAIREST =
      """
      select q.author_id from run q where q.status = 'QUEUED' group by q.author_id
      order by
        (select count(*) from run r where r.author_id = q.author_id and r.status = 'RUNNING'),
        (select max(r.started_at) from run r where r.author_id = q.author_id) nulls first,
        min(q.created_at)
      limit 1
      """;

  private final Database database;
  private final ObjectProvider<Scheduler> scheduler;

  RunQueue(Database database, ObjectProvider<Scheduler> scheduler) {
    this.database = database;
    this.scheduler = scheduler;
  }

  /** Adds a ticket, in the transaction that adds a run. */
  void addTicket() {
    scheduler
        .getObject()
        .scheduleIfNotExists(
            TICKET.instance(UUID.randomUUID().toString()).scheduledTo(Instant.now()));
    database.afterCommit(scheduler.getObject()::triggerCheckForDueExecutions);
  }

  /** The run that a ticket is to execute; none if the runs that waited were cancelled. */
  synchronized Optional<UUID> take(String ticket) {
    Optional<UUID> taken =
        one("select id from run where status = 'RUNNING' and ticket = ?", ticket);
    while (taken.isEmpty()) {
      Optional<UUID> author = one(FAIREST);
      if (author.isEmpty()) {
        break;
      }
      taken =
          one(
                  """
                  select id from run where status = 'QUEUED' and author_id = ?
                  order by created_at, number limit 1
                  """,
                  author.get())
              .filter(run -> claim(run, ticket));
    }
    return taken;
  }

  /** Fails if another instance was quicker. */
  private boolean claim(UUID run, String ticket) {
    return database
            .sql(
                """
                update run set status = 'RUNNING', ticket = ?, started_at = ?
                where id = ? and status = 'QUEUED'
                """,
                ticket,
                Database.now(),
                run)
            .update()
        > 0;
  }

  private Optional<UUID> one(String query, Object... values) {
    return database.sql(query, values).query((row, n) -> row.getObject(1, UUID.class)).optional();
  }
}
