package org.fuzzyconstruction.exam.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.fuzzyconstruction.exam.Fixtures;

/** Folders of tables, for tests from the command line. */
final class Office {
    static final String TWO_DAYS = "date,start,minutes\n2027-05-10,09:00,180\n2027-05-11,09:00,180\n";

    private Office() {}

    static Path sharedCase(String name) {
        return Fixtures.shared("cases/office/" + name);
    }

    /** Takes the names of tables and their text in turn. */
    static Path term(Path parent, String... tables) {
        Path term = parent.resolve("term");
        term.toFile().mkdir();
        for (int i = 0; i < tables.length; i += 2) {
            Fixtures.write(term, tables[i] + ".csv", tables[i + 1]);
        }
        return term;
    }

    static List<Map<String, String>> rows(Path file) {
        try (var reader = Files.newBufferedReader(file)) {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(reader).stream()
                    .map(row -> row.toMap())
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One column of a written timetable, by exam. */
    static Map<String, String> column(Path out, String heading) {
        return rows(out.resolve("timetable.csv")).stream()
                .collect(Collectors.toMap(row -> row.get("exam"), row -> row.get(heading)));
    }
}
