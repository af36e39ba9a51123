package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The tables in a file, a workbook or a folder, sorted by what they hold. */
final class Tables {
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)[^.~].*\\.(csv|tsv|tab|txt|dat|prn|xlsx|xlsm)");
    private static final Pattern OTHER_SPREADSHEET = Pattern.compile("(?i).*\\.(xls|xlsb|ods|numbers)");
    private static final Pattern NAMED_AS_INPUT = Pattern.compile("(?i).*(enrol|period|room|venue|exams).*");
    private static final Pattern NOTES = Pattern.compile("(?i)readme.*|licen[cs]e.*|notes?(\\.txt)?|makefile");

    /** Every list written by this program has one of these runs of columns. */
    private static final List<List<String>> OWN_COLUMNS =
            List.of(List.of("exam", "period", "date", "start", "title"), List.of("exam", "old date", "old start"));

    private static final List<TableKind> INPUT_KINDS =
            List.of(TableKind.ROOMS, TableKind.PERIODS, TableKind.EXAMS, TableKind.ENROLMENTS);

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
                        .filter(table -> fits(table, kind) || kind.isNamedBy(table.shortName()))
                        .toList();
        if (candidates.isEmpty()) {
            throw missing(file, kind);
        }
        return choose(candidates, kind);
    }

    /** One or more tables of enrolments, and at most one of each other kind. Kinds from elsewhere are left alone. */
    Map<TableKind, List<HeadedTable>> sort(Path input, Set<TableKind> givenElsewhere) {
        var tables = Files.isDirectory(input) ? tablesInFolder(input) : tablesIn(notes.reading(input), true);
        if (tables.size() == 1) {
            return Map.of(TableKind.ENROLMENTS, tables);
        }
        var byKind = new EnumMap<TableKind, List<HeadedTable>>(TableKind.class);
        tables.forEach(table -> kindOf(table)
                .ifPresent(kind ->
                        byKind.computeIfAbsent(kind, key -> new ArrayList<>()).add(table)));
        if (!byKind.containsKey(TableKind.ENROLMENTS)) {
            var enrolments = likeliestEnrolments(tables).orElseThrow(() -> missing(input, TableKind.ENROLMENTS));
            byKind.values().forEach(others -> others.remove(enrolments));
            byKind.put(TableKind.ENROLMENTS, List.of(enrolments));
        }
        byKind.entrySet()
                .removeIf(entry -> givenElsewhere.contains(entry.getKey())
                        || entry.getValue().isEmpty());
        byKind.replaceAll((kind, candidates) ->
                kind == TableKind.ENROLMENTS ? enrolmentsAmong(candidates) : List.of(choose(candidates, kind)));
        tables.stream()
                .filter(table -> byKind.values().stream().noneMatch(used -> used.contains(table)))
                .forEach(table -> tellUnused(table, givenElsewhere));
        return byKind;
    }

    private void tellUnused(HeadedTable table, Set<TableKind> givenElsewhere) {
        if (table.sample().isEmpty()
                || fits(table, TableKind.TIMETABLE)
                || kindOf(table).filter(givenElsewhere::contains).isPresent()) {
            table.note("not used");
        } else {
            table.warn(
                    "not used. If it holds exams, periods or rooms, give it with --exams, --periods or --rooms;"
                            + " if enrolments, head its columns student and exam; if rules, state them as columns of those tables");
        }
    }

    /** By its columns and its name together, else by its columns, else by its name, else by its dates. */
    private Optional<TableKind> kindOf(HeadedTable table) {
        var fitting = INPUT_KINDS.stream().filter(kind -> fits(table, kind)).toList();
        if (fitting.contains(TableKind.ENROLMENTS) && (namesStudentPlainly(table) || isNamed(table, "enrol"))) {
            return Optional.of(TableKind.ENROLMENTS);
        }
        if (fits(table, TableKind.TIMETABLE) && !TableKind.EXAMS.isNamedBy(table.shortName())) {
            return Optional.empty();
        }
        var named = Arrays.stream(TableKind.values())
                .filter(kind -> kind != TableKind.TIMETABLE
                        && kind.isNamedBy(table.shortName())
                        && !table.sample().isEmpty())
                .toList();
        return fitting.stream()
                .filter(named::contains)
                .findFirst()
                .or(() -> named.stream()
                        .filter(kind -> fitting.equals(List.of(TableKind.EXAMS)))
                        .findFirst())
                .or(() -> fitting.stream().findFirst())
                .or(() -> named.stream().findFirst())
                .or(() -> Optional.of(TableKind.PERIODS)
                        .filter(kind -> table.values(0).always(Dates::isDate)));
    }

    private static boolean isNamed(HeadedTable table, String word) {
        return Vocabulary.plain(table.shortName()).contains(word);
    }

    private boolean namesStudentPlainly(HeadedTable table) {
        return options.columns().containsKey(TableKind.ENROLMENTS.key(Heading.STUDENT))
                        && !options.columns()
                                .getOrDefault(TableKind.ENROLMENTS.key(Heading.STUDENT), "")
                                .matches("[\\d,+-]+")
                || table.headings().stream()
                        .anyMatch(heading ->
                                Heading.STUDENT.rank(heading) >= Heading.USUAL && !Heading.COUNT.names(heading));
    }

    /** Several add up, but a table that only its name speaks for gives way to those with the right columns. */
    private List<HeadedTable> enrolmentsAmong(List<HeadedTable> candidates) {
        var sure = candidates.stream()
                .filter(table -> fits(table, TableKind.ENROLMENTS) || isNamed(table, "enrol"))
                .toList();
        return sure.isEmpty() ? candidates : sure;
    }

    /** Nothing is named so, so it is the largest table that could be. */
    private Optional<HeadedTable> likeliestEnrolments(List<HeadedTable> tables) {
        return tables.stream()
                .filter(table ->
                        !fits(table, TableKind.TIMETABLE) && table.columns().count() > 1)
                .filter(table ->
                        kindOf(table).map(kind -> kind == TableKind.EXAMS).orElse(true))
                .max(Comparator.comparingLong(table -> table.sample().stream()
                        .flatMap(row -> row.cells().stream())
                        .mapToLong(String::length)
                        .sum()));
    }

    private boolean fits(HeadedTable table, TableKind kind) {
        return kind.required().stream().allMatch(heading -> {
            String given = options.columns().getOrDefault(kind.key(heading), "");
            return table.headings().stream()
                    .anyMatch(cell -> heading.names(cell)
                            || (heading == Heading.EXAM
                                    && (Heading.NUMBER.rank(cell) == Heading.USUAL
                                            || heading.names(cell.replaceAll("\\d", ""))))
                            || Arrays.stream(given.split("[,+]"))
                                    .anyMatch(name -> !name.isBlank()
                                            && Vocabulary.plain(name).equals(Vocabulary.plain(cell))));
        });
    }

    private HeadedTable choose(List<HeadedTable> candidates, TableKind kind) {
        var fitting = candidates.stream().filter(table -> fits(table, kind)).toList();
        var finalists = fitting.isEmpty() ? candidates : fitting;
        // Our own workbook has the timetable on three sheets.
        var named = finalists.stream()
                .filter(table -> table.shortName().equalsIgnoreCase(kind.toString()))
                .toList();
        if (finalists.size() > 1 && (kind != TableKind.TIMETABLE || named.isEmpty())) {
            throw new BadInputException(
                    "It is ambiguous which table holds the %s: %s. Join them, or take all but one out.",
                    kind, finalists.stream().map(HeadedTable::name).collect(joining(" or ")));
        }
        return finalists.size() > 1 ? named.get(0) : finalists.get(0);
    }

    private static BadInputException missing(Path input, TableKind kind) {
        return new BadInputException(
                "%s: found no table of %s. It needs the columns %s, or the name %s.",
                input, kind, kind.required(), kind);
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

    private List<HeadedTable> tablesIn(Path file, boolean mayHaveComments) {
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
