package org.coopmc.app;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.Configurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.ConsoleAppender;
import ch.qos.logback.core.spi.ContextAwareBase;

/** Sends logs to standard error. Logback finds this class, which starts sooner than XML would. */
public final class LogSetup extends ContextAwareBase implements Configurator {
  /** The system property that turns on debug logs. */
  static final String VERBOSE = "coopmc.verbose";

  @Override
  public ExecutionStatus configure(LoggerContext loggers) {
    boolean verbose = Boolean.getBoolean(VERBOSE);
    PatternLayoutEncoder encoder = new PatternLayoutEncoder();
    encoder.setContext(loggers);
    encoder.setPattern((verbose ? "%d{HH:mm:ss.SSS} %logger{0}" : "warning") + ": %message%n");
    encoder.start();
    ConsoleAppender<ILoggingEvent> appender = new ConsoleAppender<>();
    appender.setContext(loggers);
    appender.setTarget("System.err");
    appender.setEncoder(encoder);
    appender.start();
    Logger root = loggers.getLogger(Logger.ROOT_LOGGER_NAME);
    root.addAppender(appender);
    root.setLevel(verbose ? Level.DEBUG : Level.WARN);
    // PDFBox would log hundreds of lines about its font.
    loggers.getLogger("org.apache").setLevel(Level.WARN);
    return ExecutionStatus.DO_NOT_INVOKE_NEXT_IF_ANY;
  }
}
