package org.fuzzyconstruction.exam.input;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** Reads a term from a Toronto file, an enrolment table, a folder, a workbook or a saved XML file. */
public final class TermReader {
    private final ReadOptions options;
    private final Notes notes;
    private final Tables tables;

    public TermReader(ReadOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
        tables = new Tables(options, notes);
    }

    public Term read(Path input) {
        if (!Files.exists(input)) {
            throw new BadInputException("%s: there is no such file or folder.", input);
        }
        if (TimetableXml.isXml(input)) {
            if (options.periods() != null || options.rooms() != null || options.exams() != null) {
                throw new BadInputException(
                        "%s: a saved term has its own periods, rooms and exams. Leave those options out.", input);
            }
            return TimetableXml.read(notes.reading(input)).term();
        }
        String name = String.valueOf(input.toAbsolutePath().normalize().getFileName())
                .replaceFirst("\\.\\p{Alpha}{3,4}$", "");
        var found = namedTables();
        if (TorontoFiles.isToronto(input)) {
            return assemble(
                    name,
                    TorontoFiles.read(input, options, notes),
                    found,
                    periodCount().or(() -> TorontoFiles.standardPeriods(name)));
        }
        var givenElsewhere = new HashSet<>(found.keySet());
        periodCount().ifPresent(count -> givenElsewhere.add(TableKind.PERIODS));
        found.putAll(tables.sort(input, givenElsewhere));
        return assemble(
                name,
                new EnrolmentTable(requireNonNull(found.get(TableKind.ENROLMENTS)), options).read(),
                found,
                periodCount());
    }

    private Map<TableKind, Columns> namedTables() {
        var named = new EnumMap<TableKind, Columns>(TableKind.class);
        BiConsumer<TableKind, Path> open = (kind, file) -> named.put(kind, tables.open(file, kind));
        Optional.ofNullable(options.periods())
                .filter(text -> periodCount().isEmpty())
                .ifPresent(file -> open.accept(TableKind.PERIODS, Path.of(file)));
        Optional.ofNullable(options.rooms()).ifPresent(file -> open.accept(TableKind.ROOMS, file));
        Optional.ofNullable(options.exams()).ifPresent(file -> open.accept(TableKind.EXAMS, file));
        return named;
    }

    private Optional<Integer> periodCount() {
        return Optional.ofNullable(options.periods())
                .filter(text -> text.matches("[-+]?\\d+"))
                .map(text -> {
                    double count = Double.parseDouble(text);
                    if (count < 1) {
                        throw new BadInputException("--periods: the count (%s) must be 1 or more.", text);
                    }
                    Limit.PERIODS.check((long) count, "--periods");
                    return (int) count;
                });
    }

    private Term assemble(
            String name, Enrolments enrolments, Map<TableKind, Columns> found, Optional<Integer> periodCount) {
        var periodTable =
                Optional.ofNullable(found.get(TableKind.PERIODS)).map(columns -> new PeriodTable(columns, options));
        var periods = periodTable
                .map(PeriodTable::read)
                .or(() -> periodCount.map(Period::numbered))
                .orElseThrow(() -> new BadInputException(
                        "%s: the periods are not known. Give --periods with a count, or with a table of date, start and minutes.",
                        name));
        var dates = periodTable.map(PeriodTable::dates).orElseGet(() -> new Dates(options.dateOrder(), List.of()));
        var exams = Optional.ofNullable(found.get(TableKind.EXAMS))
                .map(columns -> ExamTable.read(columns, enrolments.examCodes(), new PeriodNames(periods, dates)))
                .orElseGet(
                        () -> enrolments.examCodes().stream().map(Exam::plain).toList());
        var rooms = Optional.ofNullable(found.get(TableKind.ROOMS))
                .map(RoomTable::read)
                .orElse(List.of());
        return new Term(name, exams, enrolments.students(), periods, rooms, Rules.DEFAULT);
    }
}
