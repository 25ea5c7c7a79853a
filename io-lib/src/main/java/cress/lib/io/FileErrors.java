package cress.lib.io;

import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Puts the cause into the messages of NIO's exceptions, which often hold nothing but a path. */
final class FileErrors {
    private FileErrors() {}

    static FileSystemException explain(FileSystemException failure) {
        return restate(failure, failure.getFile(), failure.getOtherFile());
    }

    /** Blames {@code file}, for when the failure names a temporary one. */
    static FileSystemException explain(FileSystemException failure, Path file) {
        return restate(failure, file.toString(), null);
    }

    private static FileSystemException restate(
            FileSystemException failure, @Nullable String file, @Nullable String other) {
        if (failure instanceof NoSuchFileException) {
            return new NoSuchFileException(file, other, "no such file or folder");
        } else if (failure instanceof AccessDeniedException) {
            return new AccessDeniedException(file, other, "permission denied");
        } else if (failure instanceof FileAlreadyExistsException) {
            return new FileAlreadyExistsException(file, other, "a file of that name exists");
        } else if (failure instanceof DirectoryNotEmptyException) {
            return new DirectoryNotEmptyException(file + ": the folder is not empty");
        } else if (failure instanceof NotDirectoryException) {
            return new NotDirectoryException(file + ": not a folder");
        }
        return new FileSystemException(file, other, failure.getReason());
    }
}
