package org.crecida.workspace.run;

import com.github.kagkarlsson.scheduler.task.Task;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Instant;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/**
 * Hands db-scheduler's tickets to the worker. A ticket that fails, or whose server dies, comes
 * again.
 */
@Configuration(proxyBeanMethods = false)
class RunTask {

  @Bean
  Task<Void> runTicket(RunQueue queue, RunWorker worker) {
    return Tasks.oneTime(RunQueue.TICKET)
        .onFailure(
            (failed, operations) -> operations.reschedule(failed, Instant.now().plusSeconds(2)))
        .onDeadExecutionRevive()
        .execute(
            (ticket, context) ->
                queue
                    .take(ticket.getId())
                    .ifPresent(
                        run -> worker.execute(run, context.getSchedulerState()::isShuttingDown)));
  }
}
