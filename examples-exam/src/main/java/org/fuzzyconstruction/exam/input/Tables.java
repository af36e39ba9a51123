package org.fuzzyconstruction.exam.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.BadInputException;

/** Opens the tables in a file, a workbook or a folder. */
final class Tables {
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|tab|txt|dat|prn|xlsx|xlsm)");
    private static final Pattern OTHER_SPREADSHEET = Pattern.compile("(?i).*\\.(xls|xlsb|ods|numbers)");
    private static final Pattern NAMED_AS_INPUT = Pattern.compile("(?i).*(enrol|period|room|venue|exams).*");
    private static final Pattern NOTES = Pattern.compile("(?i)readme.*|licen[cs]e.*|notes?(\\.txt)?|makefile");

    /** Every list written by this program has one of these runs of columns. */
    private static final List<List<String>> OWN_COLUMNS = List.of(
            List.of("exam", "period", "date", "start", "title"),
            List.of("exam", "old date", "old start"),
            List.of("exam", "identifier", "date", "start", "status"));

    private final ReadOptions options;
    private final Notes notes;

    Tables(ReadOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
    }

    /** The table of this kind in a file that the user has named for it. */
    HeadedTable open(Path file, TableKind kind) {
        var tables = tablesIn(notes.reading(file), kind != TableKind.TIMETABLE);
        var candidates = tables.size() == 1
                ? tables
                : tables.stream()
                        .filter(table -> kind.fits(table, options) || kind.names(table))
                        .toList();
        if (candidates.isEmpty()) {
            throw kind.missingIn(file);
        }
        return kind.choose(candidates, options);
    }

    List<HeadedTable> allIn(Path input) {
        return Files.isDirectory(input) ? tablesInFolder(input) : tablesIn(notes.reading(input), true);
    }

    private List<HeadedTable> tablesInFolder(Path folder) {
        try (var listing = Files.list(folder)) {
            return listing.filter(Files::isRegularFile)
                    .sorted()
                    .flatMap(file -> tablesOfFolderEntry(file).stream())
                    .toList();
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
    }

    /** A file that cannot be read stops the run only if its name says that it is one of the tables. */
    private List<HeadedTable> tablesOfFolderEntry(Path file) {
        String name = String.valueOf(file.getFileName());
        boolean mayBeTable = TABLE_FILE.matcher(name).matches()
                || OTHER_SPREADSHEET.matcher(name).matches()
                || !name.contains(".");
        if (!mayBeTable || NOTES.matcher(name).matches()) {
            if (UnkeptRules.isWordedAsRule(name) && !name.startsWith(".")) {
                notes.warn(
                        file,
                        "not used, though its name suggests rules. State them as columns of the exams, rooms or periods");
            }
            return List.of();
        }
        try {
            var tables = tablesIn(file, true);
            if (tables.stream()
                    .allMatch(table -> OWN_COLUMNS.stream()
                            .anyMatch(own -> Collections.indexOfSubList(table.headings(), own) >= 0))) {
                notes.note(file, "not used, because it is a timetable");
                return List.of();
            }
            notes.reading(file);
            return tables;
        } catch (BadInputException e) {
            if (NAMED_AS_INPUT.matcher(name).matches()) {
                throw e;
            }
            notes.warn(notes.reading(file), "not used, because it cannot be read (" + e.getMessage() + ")");
            return List.of();
        }
    }

    List<HeadedTable> tablesIn(Path file, boolean mayHaveComments) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (OTHER_SPREADSHEET.matcher(name).matches()) {
            throw new BadInputException("%s: this kind of spreadsheet cannot be read. Save it as XLSX or CSV.", file);
        }
        var tables = name.endsWith(".xlsx") || name.endsWith(".xlsm") || Workbook.isZip(file)
                ? Workbook.sheets(file)
                : List.of(TextTable.detect(TextFile.open(file, options.encoding()), Heading::isKnown));
        return tables.stream()
                .map(table -> new HeadedTable(table, options.columns().values(), mayHaveComments, notes))
                .toList();
    }
}
