package org.coopmc.spark;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.Appender;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.appender.ConsoleAppender;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.LoggerConfig;
import org.apache.logging.log4j.core.layout.PatternLayout;

/** The driver's logs, which go through Spark's Log4j in place of the command's own Logback. */
final class SparkLogs {
  private static final String OURS = "org.coopmc";

  private SparkLogs() {}

  /** Shows coopmc's logs as the ordinary command does. Spark undoes this when it starts. */
  static void showOurs() {
    boolean verbose = Boolean.getBoolean("coopmc.verbose");
    String pattern = (verbose ? "%d{HH:mm:ss.SSS} %logger{1}" : "warning") + ": %message%n";
    Appender appender =
        ConsoleAppender.newBuilder()
            .setName(OURS)
            .setTarget(ConsoleAppender.Target.SYSTEM_ERR)
            .setLayout(PatternLayout.newBuilder().withPattern(pattern).build())
            .build();
    appender.start();
    LoggerConfig ours = new LoggerConfig(OURS, verbose ? Level.DEBUG : Level.WARN, false);
    ours.addAppender(appender, null, null);
    LoggerContext context = LoggerContext.getContext(false);
    context.getConfiguration().addLogger(OURS, ours);
    context.updateLoggers();
  }

  /** Silences Spark, which logs a stack trace for each task that it is told to drop. */
  static void silenceSpark() {
    Configurator.setRootLevel(Level.OFF);
    Configurator.setAllLevels("org.apache", Level.OFF);
  }
}
