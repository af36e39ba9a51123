package org.fuzzyconstruction.exam.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.enrolment.EnrolmentTables;
import org.fuzzyconstruction.exam.enrolment.Enrolments;
import org.fuzzyconstruction.exam.enrolment.StudentTable;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;
import org.jspecify.annotations.Nullable;

/** Reads a term from a Toronto or ITC2007 file, an enrolment table, a folder, a workbook or a saved XML file. */
public final class TermReader {
    private final ReadOptions options;
    private final Notes notes;
    private final Tables tables;
    private @Nullable Path timetable;
    private boolean mayLackPeriods;
    private boolean mayTakePeriods;
    private boolean lacksPeriods;

    public TermReader(ReadOptions options, Notes notes) {
        this.options = options;
        this.notes = notes;
        tables = new Tables(options, notes);
    }

    /** For a look at the enrolments alone: where no periods are known, the term gets one, and a warning. */
    public TermReader withoutNeedOfPeriods() {
        mayLackPeriods = true;
        return this;
    }

    /** The timetable may be among the term's own tables. */
    public TermReader revising(@Nullable Path file) {
        timetable = file;
        return this;
    }

    /** The same, and where no periods are known, the timetable's dates and starts make them. */
    public TermReader evaluating(Path file) {
        mayTakePeriods = ScheduleReader.isTable(file);
        return revising(file);
    }

    public Term read(Path input) {
        if (!Files.exists(input)) {
            throw new BadInputException("%s: there is no such file or folder.", input);
        }
        if (TimetableXml.isXml(input)) {
            refuseOtherTables(input, "a saved term");
            return TimetableXml.read(notes.reading(input)).term();
        }
        String name = String.valueOf(input.toAbsolutePath().normalize().getFileName())
                .replaceFirst("\\.\\p{Alpha}{3,4}$", "");
        if (input.toString().toLowerCase(Locale.ROOT).endsWith(".exam")) {
            refuseOtherTables(input, "an ITC2007 problem");
            return ItcProblem.read(input, name, options, notes);
        }
        var found = namedTables();
        if (TorontoFiles.isToronto(input)) {
            var enrolments = TorontoFiles.read(input, options, notes);
            return assemble(name, enrolments, found, periodCount().or(() -> TorontoFiles.standardPeriods(name)));
        }
        var givenElsewhere = new HashSet<>(found.keySet());
        periodCount().ifPresent(count -> givenElsewhere.add(TableKind.PERIODS));
        var all = tables.allIn(input);
        var roles = new Roles(input, all, options);
        var enrolmentTables = new EnrolmentTables(roles.enrolments(), options.of(TableKind.ENROLMENTS));
        var enrolments = enrolmentTables.read(options.keepsCodesApart());
        found.put(TableKind.ENROLMENTS, enrolmentTables.sources());
        var others = new OtherTables(roles, enrolments.examCodes(), options);
        all.stream()
                .filter(table -> !enrolmentTables.sources().contains(table))
                .forEach(table -> others.add(table, givenElsewhere, isTimetable(table)));
        found.putAll(others.chosen());
        found.getOrDefault(TableKind.STUDENTS, List.of())
                .forEach(table -> new StudentTable(table, enrolments).read(options.of(TableKind.STUDENTS)));
        return assemble(name, enrolments, found, periodCount());
    }

    private void refuseOtherTables(Path input, String what) {
        if (options.periods() != null
                || options.rooms() != null
                || options.exams() != null
                || !options.apartBy().isEmpty()) {
            throw new BadInputException(
                    "%s: %s has its own periods, rooms, exams and rules between exams. Leave those options out.",
                    input, what);
        }
    }

    private boolean isTimetable(HeadedTable table) {
        return timetable != null
                && timetable
                        .toAbsolutePath()
                        .normalize()
                        .equals(table.file().toAbsolutePath().normalize());
    }

    /** The timetable is read again for the term, and says then how it was understood. */
    private Optional<WrittenPeriods> writtenPeriods(Enrolments enrolments) {
        var codes = new Codes(enrolments.examCodes());
        return Optional.ofNullable(timetable)
                .filter(file -> mayTakePeriods)
                .map(file -> ScheduleReader.columnsOf(file, codes, new RoomNames(List.of()), options, Notes.silent()))
                .flatMap(columns -> WrittenPeriods.in(columns, codes, enrolments.studentIds(), options));
    }

    private int withoutPeriods(String name) {
        String text = "the periods are not known. "
                + (mayTakePeriods ? "Put a date and a start into each row of the timetable. Or give" : "Give")
                + " --periods with a count, or with a table of date, start and minutes";
        if (!mayLackPeriods) {
            throw new BadInputException("%s: %s.", name, text);
        }
        notes.warn(name, text);
        lacksPeriods = true;
        return 1;
    }

    /** Whether the last term that was read has only a stand-in for its periods. */
    public boolean lacksPeriods() {
        return lacksPeriods;
    }

    private Map<TableKind, List<HeadedTable>> namedTables() {
        var named = new EnumMap<TableKind, List<HeadedTable>>(TableKind.class);
        BiConsumer<TableKind, Path> open = (kind, file) -> named.put(kind, List.of(tables.open(file, kind)));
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
            String name,
            Enrolments enrolments,
            Map<TableKind, List<HeadedTable>> found,
            Optional<Integer> periodCount) {
        if (!options.apartBy().isEmpty() && !found.containsKey(TableKind.EXAMS)) {
            throw new BadInputException(
                    "%s: --apart-by names a column of the table of exams, but there is none. Give it with --exams.",
                    name);
        }
        Function<TableKind, Optional<HeadedTable>> tableOf =
                kind -> found.getOrDefault(kind, List.of()).stream().findFirst();
        Function<TableKind, Optional<Columns>> columnsOf =
                kind -> tableOf.apply(kind).map(table -> new Columns(table, kind, options));
        var periodTable = columnsOf.apply(TableKind.PERIODS).map(columns -> new PeriodTable(columns, options));
        var written = periodTable.isEmpty() && periodCount.isEmpty()
                ? writtenPeriods(enrolments)
                : Optional.<WrittenPeriods>empty();
        var periods = periodTable
                .map(PeriodTable::read)
                .or(() -> written.map(WrittenPeriods::periods))
                .orElseGet(() -> Period.numbered(periodCount.orElseGet(() -> withoutPeriods(name))));
        var dates = periodTable.map(PeriodTable::dates).orElseGet(() -> new Dates(options.dateOrder(), List.of()));
        var periodNames = new PeriodNames(periods, dates);
        var rooms = columnsOf
                .apply(TableKind.ROOMS)
                .map(columns -> new RoomTable(columns, periodNames).read())
                .orElse(List.of());
        var examTable = tableOf.apply(TableKind.EXAMS)
                .map(table -> new ExamTable(table, enrolments.exams(), periodNames, new RoomNames(rooms), options));
        var exams = examTable.map(ExamTable::read).orElseGet(enrolments::exams);
        var relations = examTable.map(table -> table.relations(exams)).orElse(List.of());
        var listed = new Term(name, exams, enrolments.students(), periods, rooms, Rules.DEFAULT, relations);
        var term = written.map(times -> times.withLengths(listed, notes)).orElse(listed);
        if (written.isEmpty()) {
            LengthDoubts.warn(term, notes);
        }
        var unkept = new UnkeptRules(term, options);
        found.forEach((kind, ofKind) -> ofKind.forEach(table -> unkept.check(table, kind, isTimetable(table))));
        return term;
    }
}
