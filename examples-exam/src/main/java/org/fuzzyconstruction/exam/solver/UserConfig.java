package org.fuzzyconstruction.exam.solver;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.xml.sax.SAXParseException;

/** Reports a fault in a user's solver or benchmark XML as bad input. */
public final class UserConfig {
    private UserConfig() {}

    public static <T> T load(Path file, Supplier<T> loader) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("%s: there is no such file.", file);
        }
        try {
            return loader.get();
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInputException("%s: %s", file, rootCause(e));
        }
    }

    /** Timefold wraps the useful message in several general ones. */
    public static String rootCause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null && !(root instanceof SAXParseException)) {
            root = root.getCause();
        }
        if (root instanceof SAXParseException xml && xml.getLineNumber() > 0) {
            return "line " + xml.getLineNumber() + ": " + xml.getMessage();
        }
        return Objects.requireNonNullElse(root.getMessage(), "it cannot be used.");
    }
}
