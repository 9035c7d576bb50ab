package dev.assay.adapters.yaml.config;

import dev.assay.adapters.yaml.text.YamlNode;
import dev.assay.domain.access.Networks;
import dev.assay.domain.text.Ascii;

/**
 * The sections {@code limits} and {@code monitoring}.
 *
 * @param metricsFrom who may read the metrics with no token
 */
public record OperationSettings(
        int connections,
        int requests,
        int requestsPerRequester,
        LogFormat logFormat,
        boolean logRequests,
        Networks metricsFrom) {

    public static final OperationSettings DEFAULTS =
            new OperationSettings(2000, 256, 64, LogFormat.TEXT, false, Networks.NONE);

    /** The forms of a log line. */
    public enum LogFormat {
        TEXT,
        JSON;

        @Override
        public String toString() {
            return Ascii.fold(name());
        }
    }

    static OperationSettings read(YamlNode root) {
        YamlNode limits = root.get("limits").allowOnly("connections", "requests", "requests_per_requester");
        YamlNode monitoring = root.get("monitoring").allowOnly("log_format", "log_requests", "metrics_from");
        return new OperationSettings(
                limits.find("connections")
                        .map(value -> value.integer(1, 1_000_000))
                        .orElse(DEFAULTS.connections()),
                limits.find("requests").map(value -> value.integer(1, 10_000)).orElse(DEFAULTS.requests()),
                limits.find("requests_per_requester")
                        .map(value -> value.integer(1, 10_000))
                        .orElse(DEFAULTS.requestsPerRequester()),
                monitoring
                        .find("log_format")
                        .map(value -> value.keyword(LogFormat.class, "format"))
                        .orElse(DEFAULTS.logFormat()),
                monitoring.find("log_requests").map(YamlNode::bool).orElse(DEFAULTS.logRequests()),
                AuthenticationSettings.networks(monitoring.get("metrics_from")));
    }
}
