package cress.cli;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import org.jspecify.annotations.Nullable;

/** A command could not do its work. Reported without a stack trace, with exit status 1. */
public final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CommandFailure(String message) {
        super(message);
    }

    public CommandFailure(String message, Throwable cause) {
        super(message, cause);
    }

    /** Puts an I/O error in words. The commonest ones carry only a file name, and their class is the reason. */
    public static String describe(@Nullable IOException error) {
        if (error == null) {
            return "an input or output operation failed";
        }
        String message = error.getMessage() == null ? error.toString() : error.getMessage();
        if (error instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (error instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (error instanceof FileAlreadyExistsException) {
            return message + ": a file of that name is in the way";
        }
        if (error instanceof NotDirectoryException) {
            return message + ": not a folder";
        }
        return message;
    }
}
