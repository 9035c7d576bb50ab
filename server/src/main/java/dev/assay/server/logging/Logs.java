package dev.assay.server.logging;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import dev.assay.adapters.http.web.WebServer;
import dev.assay.adapters.yaml.config.OperationSettings;
import org.slf4j.LoggerFactory;

/** Lays the settings over logback.xml. They hold for the whole process. */
public final class Logs {
    private Logs() {}

    public static void configure(OperationSettings settings) {
        if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
            return;
        }
        if (settings.logRequests()) {
            context.getLogger(WebServer.REQUEST_LOG).setLevel(Level.INFO);
        }
        if (settings.logFormat() == OperationSettings.LogFormat.JSON
                && context.getLogger(Logger.ROOT_LOGGER_NAME).getAppender("stderr")
                        instanceof OutputStreamAppender<ILoggingEvent> appender) {
            JsonLines encoder = new JsonLines();
            encoder.setContext(context);
            encoder.start();
            appender.setEncoder(encoder);
        }
    }
}
