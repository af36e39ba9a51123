package org.fuzzyconstruction.exam.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** A file or a sheet. It is read as a stream, so it can be larger than memory. */
public interface Table {
    Path file();

    /** For messages. */
    String name();

    /** Without folder or file ending, as a hint of what it holds. */
    String shortName();

    /** What had to be worked out in order to read it, such as its encoding. */
    List<String> remarks();

    /** Passes on each row until the visitor returns false. */
    void readWhile(Predicate<Row> visitor);

    default void forEach(Consumer<Row> visitor) {
        readWhile(row -> {
            visitor.accept(row);
            return true;
        });
    }

    static String stemOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
    }
}
