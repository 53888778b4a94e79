package org.crecida.web.frame;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.communication.PushAtmosphereHandler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.catalina.connector.ClientAbortException;
import org.crecida.workspace.Failures;
import org.junit.jupiter.api.Test;
import org.slf4j.LoggerFactory;

class ClosedBrowsersTest {
  @Test
  void anAnswerToNobodyIsNotLoggedButOtherFailuresAre() {
    assertThat(
            logged(
                Failures.class,
                () -> {
                  ErrorPages.actionFailed(
                      new ErrorEvent(
                          new UncheckedIOException(new ClientAbortException("Broken pipe"))));
                  ErrorPages.actionFailed(
                      new ErrorEvent(new IOException("No space left on device")));
                }))
        .containsExactly("No space left on device");
  }

  @Test
  void aPushToNobodyIsNotLoggedButOtherFailuresAre() {
    ClosedBrowsers.keepOutOfLog();
    org.slf4j.Logger push = LoggerFactory.getLogger(PushAtmosphereHandler.class);

    assertThat(
            logged(
                PushAtmosphereHandler.class,
                () -> {
                  push.error("Exception in push connection", new IOException("Broken pipe"));
                  push.error("Exception in push connection", new IllegalStateException("A fault"));
                }))
        .containsExactly("A fault");
  }

  private static List<String> logged(Class<?> source, Runnable work) {
    Logger logger = (Logger) LoggerFactory.getLogger(source);
    ListAppender<ILoggingEvent> events = new ListAppender<>();
    events.start();
    logger.addAppender(events);
    try {
      work.run();
    } finally {
      logger.detachAppender(events);
    }
    return events.list.stream().map(event -> event.getThrowableProxy().getMessage()).toList();
  }
}
