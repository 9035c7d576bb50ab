package dev.assay.domain.alert;

import dev.assay.domain.text.Printable;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What an alert says.
 *
 * @param kind a word that programs can match on, such as {@code soft_failure}
 * @param key within its kind, one key makes one alert however often it is raised; put in it whatever makes it news
 * @param orderId the order that it is about, if it is about one
 */
public record Notice(
        String kind,
        String key,
        Instant at,
        String message,
        @Nullable UUID orderId) {

    public static final String SOFT_FAILURE = "soft_failure";

    private static final int MAX_MESSAGE_LENGTH = 2000;

    public Notice {
        key = Printable.of(key);
        message = Printable.of(message);
        if (message.length() > MAX_MESSAGE_LENGTH) {
            int end = message.offsetByCodePoints(0, message.codePointCount(0, MAX_MESSAGE_LENGTH - 4));
            message = message.substring(0, end) + "...";
        }
    }
}
