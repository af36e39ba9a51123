package org.fuzzyconstruction.exam.term;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A fault in the user's files or options. Its message names the place, the cause and the way out. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String format, @Nullable Object... values) {
        super(String.format(Locale.ROOT, format, values));
    }

    public static BadInputException of(Path path, IOException cause) {
        String reason = cause instanceof NoSuchFileException
                ? "there is no such file or folder"
                : cause instanceof AccessDeniedException ? "permission is denied" : cause.getMessage();
        return new BadInputException("%s: %s.", path, reason);
    }
}
