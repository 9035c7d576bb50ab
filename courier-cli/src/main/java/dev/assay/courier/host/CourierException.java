package dev.assay.courier.host;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import org.jspecify.annotations.Nullable;

/** Something was refused or went wrong. The message is for the user, and holds no secret. */
public class CourierException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CourierException(String message) {
        super(message);
    }

    public CourierException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** A failure of the file system, after what was being tried. */
    public static CourierException of(String attempt, IOException cause) {
        return new CourierException(attempt + ": " + cause.getMessage() + unsaidReason(cause), cause);
    }

    /** These exceptions give only the path as their message. */
    private static String unsaidReason(IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return ": permission denied";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return ": a file is in the way";
        }
        return cause instanceof NoSuchFileException ? ": no such file or directory" : "";
    }
}
