package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.table.Table;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The tables in a file, a workbook or a folder, sorted by what they hold. */
final class Tables {
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|tab|txt|xlsx|xlsm)");
    private static final Pattern OTHER_SPREADSHEET = Pattern.compile("(?i).*\\.(xls|xlsb|ods|numbers)");
    private static final Pattern NAMED_AS_INPUT = Pattern.compile("(?i).*(enrol|period|room|venue|exams).*");

    /** The columns that every list written by this program has. */
    private static final List<String> OWN_COLUMNS = List.of("exam", "period", "date", "start", "title");

    private final ReadOptions options;
    private final Notes notes;

    Tables(ReadOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
    }

    /** The table of this kind in a file that the user has named for it. */
    Columns open(Path file, TableKind kind) {
        var tables = tablesIn(notes.reading(file));
        var candidates = tables.size() == 1
                ? tables
                : tables.stream()
                        .filter(table -> fits(table, kind) || kind.isNamedBy(table))
                        .toList();
        return columns(choose(candidates, kind).orElseThrow(() -> missing(file, kind)), kind);
    }

    /** At most one table of each kind, the enrolments among them. Kinds that come from elsewhere are left alone. */
    Map<TableKind, Columns> sort(Path input, Set<TableKind> givenElsewhere) {
        var tables = Files.isDirectory(input) ? tablesInFolder(input) : tablesIn(notes.reading(input));
        if (tables.size() == 1) {
            return Map.of(TableKind.ENROLMENTS, columns(tables.get(0), TableKind.ENROLMENTS));
        }
        var byKind = new EnumMap<TableKind, List<Table>>(TableKind.class);
        tables.forEach(table -> kindOf(table)
                .ifPresent(kind ->
                        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(table)));
        byKind.keySet().removeAll(givenElsewhere);
        var sorted = new EnumMap<TableKind, Columns>(TableKind.class);
        var unused = new ArrayList<>(tables);
        byKind.forEach((kind, candidates) -> {
            var table = choose(candidates, kind).orElseThrow();
            sorted.put(kind, columns(table, kind));
            unused.remove(table);
        });
        unused.forEach(table -> notes.add(table.name(), "not used"));
        if (!sorted.containsKey(TableKind.ENROLMENTS)) {
            throw missing(input, TableKind.ENROLMENTS);
        }
        return sorted;
    }

    private Columns columns(Table table, TableKind kind) {
        return new Columns(table, kind, options, notes);
    }

    /** By its columns and its name together, else by its columns, else by its name. */
    private Optional<TableKind> kindOf(Table table) {
        var kinds = EnumSet.complementOf(EnumSet.of(TableKind.TIMETABLE));
        var fitting = kinds.stream().filter(kind -> fits(table, kind)).toList();
        if (fitting.contains(TableKind.ENROLMENTS)
                && new HeaderSearch(table, TableKind.ENROLMENTS, options).namesStudentPlainly()) {
            return Optional.of(TableKind.ENROLMENTS);
        }
        if (fits(table, TableKind.TIMETABLE) && !TableKind.EXAMS.isNamedBy(table)) {
            return Optional.empty();
        }
        return fitting.stream()
                .filter(kind -> kind.isNamedBy(table))
                .findFirst()
                .or(() -> fitting.stream().findFirst())
                .or(() -> kinds.stream()
                        .filter(kind ->
                                kind.isNamedBy(table) && !table.firstRows(1).isEmpty())
                        .findFirst());
    }

    private boolean fits(Table table, TableKind kind) {
        return new HeaderSearch(table, kind, options).hasRequiredColumns();
    }

    private Optional<Table> choose(List<Table> candidates, TableKind kind) {
        var fitting = candidates.stream()
                .filter(table -> candidates.size() > 1 && fits(table, kind))
                .toList();
        var finalists = fitting.isEmpty() ? candidates : fitting;
        // Our own workbook has the timetable on three sheets.
        var ownSheet = finalists.stream()
                .filter(table ->
                        kind == TableKind.TIMETABLE && table.shortName().equalsIgnoreCase(kind.toString()))
                .findFirst();
        if (finalists.size() > 1 && ownSheet.isEmpty()) {
            throw new BadInputException(
                    "It is ambiguous which table holds the %s: %s. Keep one of them, or name the files one by one.",
                    kind, finalists.stream().map(Table::name).collect(joining(" or ")));
        }
        return ownSheet.or(() -> finalists.stream().findFirst());
    }

    private static BadInputException missing(Path input, TableKind kind) {
        return new BadInputException(
                "%s: found no table of %s. It needs the columns %s, or the name %s.",
                input, kind, kind.required(), kind);
    }

    private List<Table> tablesInFolder(Path folder) {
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
    private List<Table> tablesOfFolderEntry(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!TABLE_FILE.matcher(name).matches()
                && !OTHER_SPREADSHEET.matcher(name).matches()) {
            return List.of();
        }
        try {
            var tables = tablesIn(file);
            if (tables.stream().allMatch(Tables::isOwnOutput)) {
                notes.add(file, "not used, because it is a timetable");
                return List.of();
            }
            notes.reading(file);
            return tables;
        } catch (BadInputException e) {
            if (NAMED_AS_INPUT.matcher(name).matches()) {
                throw e;
            }
            notes.add(notes.reading(file), "not used, because it cannot be read (" + e.getMessage() + ")");
            return List.of();
        }
    }

    private static boolean isOwnOutput(Table table) {
        return table.firstRows(1).stream().anyMatch(row -> Collections.indexOfSubList(row.cells(), OWN_COLUMNS) >= 0);
    }

    private List<Table> tablesIn(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (OTHER_SPREADSHEET.matcher(name).matches()) {
            throw new BadInputException("%s: this kind of spreadsheet cannot be read. Save it as XLSX or CSV.", file);
        }
        return name.endsWith(".xlsx") || name.endsWith(".xlsm")
                ? Workbook.sheets(file)
                : List.of(TextTable.detect(TextFile.open(file, options.encoding()), Heading::isKnown));
    }
}
