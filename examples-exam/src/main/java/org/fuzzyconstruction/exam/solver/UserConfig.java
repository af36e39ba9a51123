package org.fuzzyconstruction.exam.solver;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.xml.sax.SAXParseException;

/** Reports a fault in a user's solver or benchmark XML as bad input. */
public final class UserConfig {
    private UserConfig() {}

    /** Timefold's own reading of a file fails on a byte-order mark, which Windows editors add. */
    public static <T> T read(Path file, SolverClasses classes, Function<Reader, T> parser) {
        try (var reader = TextFile.open(file, null).reader()) {
            return read(file, reader, classes, parser);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** The file only names the text in messages. */
    public static <T> T read(Path file, Reader reader, SolverClasses classes, Function<Reader, T> parser)
            throws IOException {
        var xml = new StringWriter();
        reader.transferTo(xml);
        return load(file, () -> parser.apply(new StringReader(classes.nameIn(xml.toString()))));
    }

    static <T> T load(Path file, Supplier<T> loader) {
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
