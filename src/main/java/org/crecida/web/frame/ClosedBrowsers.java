package org.crecida.web.frame;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.turbo.TurboFilter;
import ch.qos.logback.core.spi.FilterReply;
import com.vaadin.flow.server.communication.PushAtmosphereHandler;
import java.io.IOException;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.catalina.connector.ClientAbortException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.slf4j.Marker;

/**
 * A browser that closes while the server is writing to it makes the write fail. That is no fault,
 * and is logged only for debugging; any other failure is logged as ever.
 */
final class ClosedBrowsers extends TurboFilter {
  private static final org.slf4j.Logger LOG = LoggerFactory.getLogger(ClosedBrowsers.class);
  private static final ClosedBrowsers FILTER = new ClosedBrowsers();

  private ClosedBrowsers() {}

  /** Vaadin logs a failed push by itself, past the session's error handler. */
  static void keepOutOfLog() {
    if (LoggerFactory.getILoggerFactory() instanceof LoggerContext log) {
      log.getTurboFilterList().addIfAbsent(FILTER);
    }
  }

  /** Whether a failure is that of answering a request whose sender has gone. */
  static boolean caused(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .anyMatch(ClientAbortException.class::isInstance);
  }

  static void note(Throwable failure) {
    LOG.debug("A browser closed while it was being written to", failure);
  }

  /** The push handler reads and writes nothing but the browser's connection. */
  @Override
  public FilterReply decide(
      @Nullable Marker marker,
      Logger logger,
      Level level,
      @Nullable String format,
      Object @Nullable [] arguments,
      @Nullable Throwable failure) {
    if (failure instanceof IOException
        && logger.getName().equals(PushAtmosphereHandler.class.getName())) {
      note(failure);
      return FilterReply.DENY;
    }
    return FilterReply.NEUTRAL;
  }
}
