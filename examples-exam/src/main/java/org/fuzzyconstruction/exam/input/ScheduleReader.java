package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;
import org.jspecify.annotations.Nullable;

/** Reads a timetable for a term: a table of exam and period, a Toronto or ITC2007 solution, or a saved XML file. */
public final class ScheduleReader {
    private final Term term;
    private final ReadOptions options;
    private final Notes notes;
    private final boolean isForRevision;
    private final Codes codes;
    private final PeriodNames periods;
    private final RoomNames rooms;
    private final Schedule schedule;
    private final Set<String> unknownRooms = new LinkedHashSet<>();
    private final Map<String, Notice> published = new LinkedHashMap<>();
    private final Map<String, String> writtenCodes = new HashMap<>();
    private final Set<String> withStudents = new HashSet<>();
    private Set<String> ofOtherLength = Set.of();
    private @Nullable Publication saved;
    private boolean statesWhatWasPublished;
    private boolean hasRooms;
    private final BitSet seen = new BitSet();
    private final Set<String> withdrawn = new LinkedHashSet<>();
    private final Set<String> displaced = new LinkedHashSet<>();

    /** A revision allows periods and rooms that the term no longer has; a check does not. It allows exams that were published. */
    public ScheduleReader(Term term, ReadOptions options, Notes notes, boolean isForRevision) {
        this.term = term;
        this.options = options;
        this.notes = notes;
        this.isForRevision = isForRevision;
        codes = new Codes(term.exams().stream().map(Exam::code).toList());
        periods = new PeriodNames(term.periods(), new Dates(options.dateOrder(), List.of()));
        rooms = new RoomNames(term.rooms());
        schedule = Schedule.empty(term);
    }

    /** Rooms come as they were written: their numbers may not add up to the exam's present enrolments. */
    public WrittenTimetable read(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sln")) {
            if (!term.rules().isOneRoomEach()) {
                throw new BadInputException(
                        "%s: a .sln file is a timetable for a .exam file, which %s is not.", file, term.name());
            }
            return WrittenTimetable.unedited(ItcSolution.read(file, term, options, notes));
        }
        if (TimetableXml.isXml(file)) {
            readSaved(file);
        } else if (term.rules().isOneRoomEach()) {
            throw new BadInputException(
                    "%s: each exam of %s needs a room. Give a .sln file or a saved timetable.xml.", file, term.name());
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sol")) {
            TextTable.ofWords(TextFile.open(notes.reading(file), options.encoding()))
                    .forEach(this::readSolutionLine);
        } else {
            readTable(columnsOf(file, codes, rooms, options, notes));
        }
        if (!withdrawn.isEmpty() && seen.isEmpty()) {
            throw new BadInputException(
                    "%s: none of its exams is in %s. Is it the right timetable?", file, term.name());
        }
        if (!withdrawn.isEmpty()) {
            notes.note(file, "taken as withdrawn, because the term no longer has them: " + Phrases.some(withdrawn, 10));
        }
        if (!unknownRooms.isEmpty()) {
            notes.warn(
                    file,
                    "the term has no such rooms, so their students are seated anew: " + Phrases.some(unknownRooms, 10));
        }
        if (!displaced.isEmpty()) {
            notes.note(
                    file,
                    "placed anew, because the term no longer has their period: "
                            + Phrases.some(displaced, displaced.size()));
        }
        return new WrittenTimetable(
                schedule,
                published,
                Optional.ofNullable(saved),
                statesWhatWasPublished,
                hasRooms,
                writtenCodes,
                withStudents,
                ofOtherLength);
    }

    private void readSolutionLine(Row row) {
        int count = term.periods().size();
        if (row.cells().size() != 2 || !row.cell(1).matches("\\d{1,9}") || Integer.parseInt(row.cell(1)) >= count) {
            throw row.fault(
                    "expected an exam and a period from 0 to %d, but found (%s).",
                    count - 1, Phrases.some(row.cells(), 5));
        }
        var notice = Optional.of(new Notice(term.periods().get(Integer.parseInt(row.cell(1))), List.of()));
        enter(row.cell(0), notice, notice, row);
    }

    static boolean isTable(Path file) {
        return !file.toString().matches("(?is).*\\.(xml|sol|sln)");
    }

    /** In a sheet of enrolments the exam's code may be under any heading, or in two columns. */
    static Columns columnsOf(Path file, Codes codes, RoomNames rooms, ReadOptions options, Notes notes) {
        var kind = TableKind.TIMETABLE;
        var table = new Tables(options, notes).open(file, kind);
        var found = new EnumMap<Heading, List<Integer>>(Heading.class);
        if (table.hasHeader()
                && !table.hasHeading(Heading.EXAM, Heading.EXACT)
                && !options.columns().containsKey(kind.key(Heading.EXAM))) {
            CodeSearch.columnsIn(table, Heading.EXAM, codes).ifPresent(columns -> found.put(Heading.EXAM, columns));
        }
        if (!table.hasHeading(Heading.ROOMS, Heading.USUAL)
                && !options.columns().containsKey(kind.key(Heading.ROOMS))) {
            WrittenRooms.standIn(table, rooms).ifPresent(column -> found.put(Heading.ROOMS, List.of(column)));
        }
        return new Columns(table, kind, options, found);
    }

    private void readTable(Columns columns) {
        var rowPeriods = RowPeriods.in(columns, term, options.dateOrder());
        var writtenRooms = new WrittenRooms(columns, rooms);
        var lengths = new WrittenLengths(columns);
        var counts =
                columns.table().columnsHeaded(Heading.COUNT).stream().limit(1).toList();
        statesWhatWasPublished = columns.fills(Heading.PUBLISHED);
        hasRooms = columns.has(Heading.ROOMS);
        boolean hasPublishedRooms = columns.fills(Heading.PUBLISHED_ROOMS);
        columns.table().forEachRow(row -> {
            String written = columns.name(Heading.EXAM, row);
            String code = codes.hasExactly(written) && !codes.hasExactly(FormulaGuard.restore(written))
                    ? written
                    : FormulaGuard.restore(written);
            var placing = rowPeriods.of(row);
            var exam = codes.find(code).map(term.exams()::get);
            exam.ifPresent(known -> lengths.check(known, placing, row));
            exam.filter(known -> row.joined(counts).matches("[1-9]\\d*"))
                    .map(Exam::code)
                    .ifPresent(withStudents::add);
            var seats = writtenRooms.soFar(exam.map(Exam::code).orElse(code), row);
            enter(
                    code,
                    placing.now().map(period -> new Notice(period, seats)),
                    placing.published()
                            .map(period -> new Notice(period, hasPublishedRooms ? writtenRooms.published(row) : seats)),
                    row);
        });
        ofOtherLength = lengths.warn();
    }

    private void readSaved(Path file) {
        saved = TimetableXml.readPublication(notes.reading(file));
        statesWhatWasPublished = true;
        var before = saved.schedule();
        for (int exam = 0; exam < before.periodIndices().length; exam++) {
            var notice = before.noticeOf(exam)
                    .map(old -> new Notice(
                            old.period(),
                            term.rooms().isEmpty()
                                    ? List.of()
                                    : old.rooms().stream().map(rooms::respelled).toList()));
            enter(
                    before.term().exams().get(exam).code(),
                    notice,
                    notice,
                    new Row(file + " (list of exams)", exam + 1L, List.of()));
        }
    }

    private void enter(String code, Optional<Notice> now, Optional<Notice> then, Row row) {
        var found = codes.find(code);
        String present = found.map(exam -> term.exams().get(exam).code()).orElse(code);
        writtenCodes.put(present, code);
        then.ifPresent(notice -> published.put(present, notice));
        if (found.isEmpty()) {
            if (!isForRevision && !statesWhatWasPublished) {
                throw row.fault(
                        "the exam (%s) is unknown: %s does not have it. Mend its code. If it is withdrawn, solve --from takes it out.",
                        code, term.name());
            }
            withdrawn.add(code);
            Limit.EXAMS.check(withdrawn.size(), row);
            return;
        }
        int exam = found.get();
        int period = now.map(notice -> indexOf(notice, code, row)).orElse(Schedule.UNPLACED);
        if (seen.get(exam) && schedule.periodIndices()[exam] != period) {
            throw row.fault(
                    "the exam (%s) has another period above. Give all its rows the same one%s.",
                    code, codes.hasExactly(code) ? "" : ", or give --keep-codes-apart");
        }
        seen.set(exam);
        schedule.periodIndices()[exam] = period;
        now.filter(notice -> period != Schedule.UNPLACED)
                .ifPresent(notice -> schedule.shares().set(exam, sharesOf(notice, row)));
    }

    private int indexOf(Notice notice, String code, Row row) {
        String label = notice.period().label();
        boolean goesByLabel = !label.isEmpty() && (notice.period().start() == null || !term.hasDates());
        if (goesByLabel && (!isForRevision || periods.hasLabel(label))) {
            return periods.one(label, row);
        }
        var found = notice.periodIn(term);
        if (found.isEmpty()) {
            if (!isForRevision) {
                throw row.fault("the exam (%s) is at a time when %s has no period.", code, term.name());
            }
            displaced.add(code);
        }
        return found.map(Period::index).orElse(Schedule.UNPLACED);
    }

    private List<Share> sharesOf(Notice notice, Row row) {
        for (var seats : notice.rooms()) {
            if (rooms.share(seats).isEmpty()) {
                if (!isForRevision) {
                    throw row.fault("the room (%s) is unknown. %s", seats.room(), rooms.known());
                }
                unknownRooms.add(seats.room());
            }
        }
        return rooms.sharesOf(notice);
    }
}
