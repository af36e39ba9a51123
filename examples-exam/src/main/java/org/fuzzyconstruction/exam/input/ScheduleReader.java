package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Tally;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;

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
    private final BitSet seen = new BitSet();
    private final Set<String> withdrawn = new LinkedHashSet<>();
    private final Set<String> displaced = new LinkedHashSet<>();

    /** A revision allows exams and periods that the term no longer has; a check does not. */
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
    public Schedule read(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".sln")) {
            if (!term.rules().isOneRoomEach()) {
                throw new BadInputException(
                        "%s: a .sln file is a timetable for a .exam file, which %s is not.", file, term.name());
            }
            return ItcSolution.read(file, term, options, notes);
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
            readTable(new Columns(
                    new Tables(options, notes).open(file, TableKind.TIMETABLE), TableKind.TIMETABLE, options));
        }
        if (!withdrawn.isEmpty() && seen.isEmpty()) {
            throw new BadInputException(
                    "%s: none of its exams is in %s. Is it the right timetable?", file, term.name());
        }
        if (!withdrawn.isEmpty()) {
            notes.note(file, "left out, because the term no longer has them: " + Phrases.some(withdrawn, 10));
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
        return schedule;
    }

    private void readSolutionLine(Row row) {
        int count = term.periods().size();
        if (row.cells().size() != 2 || !row.cell(1).matches("\\d{1,9}") || Integer.parseInt(row.cell(1)) >= count) {
            throw row.fault(
                    "expected an exam and a period from 0 to %d, but found (%s).",
                    count - 1, Phrases.some(row.cells(), 5));
        }
        put(row.cell(0), Integer.parseInt(row.cell(1)), row);
    }

    private void readTable(Columns columns) {
        var times = new WrittenTimes(term, columns, options.dateOrder());
        if (times.areRenumbered()) {
            columns.table()
                    .note("the periods have changed since it was written, so exams were matched by date and start");
        }
        var disagreeing = new Tally();
        columns.table().forEachRow(row -> {
            String written = columns.name(Heading.EXAM, row);
            String code =
                    codes.find(FormulaGuard.restore(written)).isPresent() ? FormulaGuard.restore(written) : written;
            String label = WrittenTimes.label(columns, row);
            int period = label.isEmpty()
                    ? Schedule.UNPLACED
                    : times.areRenumbered() ? at(times.startOf(label), code, row) : periods.one(label, row);
            put(code, period, row);
            seat(
                    code,
                    onUnknown -> rooms.shares(FormulaGuard.restore(columns.filled(Heading.ROOMS, row)), onUnknown),
                    row);
            if (period != Schedule.UNPLACED && times.contradict(term.periods().get(period), row)) {
                disagreeing.add(row);
            }
        });
        disagreeing
                .phrase("the date or start of %s is not that of its period; the period was used")
                .ifPresent(columns.table()::note);
    }

    private void readSaved(Path file) {
        var saved = TimetableXml.read(notes.reading(file));

        for (int exam = 0; exam < saved.periodIndices().length; exam++) {
            var place = new Row(file + " (list of exams)", exam + 1L, List.of());
            String code = saved.term().exams().get(exam).code();
            int period = saved.periodOf(exam)
                    .map(old -> old.start() != null && term.hasDates()
                            ? at(Optional.of(old.start()), code, place)
                            : labelled(old.label(), code, place))
                    .orElse(Schedule.UNPLACED);
            put(code, period, place);
            var shares = saved.sharesOf(exam);
            seat(
                    code,
                    onUnknown -> shares.stream()
                            .flatMap(share -> own(saved.roomOf(share), share, onUnknown).stream())
                            .toList(),
                    place);
        }
    }

    private Optional<Share> own(Room room, Share share, Consumer<String> onUnknown) {
        var found = rooms.find(room.name());
        if (found.isEmpty()) {
            onUnknown.accept(room.name());
        }
        return found.map(index -> new Share(index, share.students()));
    }

    /** A term without rooms takes no notice of any. The reader tells of each room that it does not know. */
    private void seat(String code, Function<Consumer<String>, List<Share>> reader, Row row) {
        codes.find(code)
                .filter(exam ->
                        schedule.periodOf(exam).isPresent() && !term.rooms().isEmpty())
                .ifPresent(exam -> schedule.shares().set(exam, reader.apply(name -> {
                    if (!isForRevision) {
                        throw row.fault("the room (%s) is unknown. %s", name, rooms.known());
                    }
                    unknownRooms.add(name);
                })));
    }

    private int labelled(String label, String code, Row row) {
        if (isForRevision && !periods.hasLabel(label)) {
            displaced.add(code);
            return Schedule.UNPLACED;
        }
        return periods.one(label, row);
    }

    private int at(Optional<LocalDateTime> start, String code, Row row) {
        var found = term.periods().stream()
                .filter(period -> start.equals(Optional.ofNullable(period.start())))
                .findFirst();
        if (found.isEmpty()) {
            if (!isForRevision) {
                throw row.fault("the exam (%s) is at a time when %s has no period.", code, term.name());
            }
            displaced.add(code);
        }
        return found.map(Period::index).orElse(Schedule.UNPLACED);
    }

    private void put(String code, int period, Row row) {
        var found = codes.find(code);
        if (found.isEmpty()) {
            if (!isForRevision) {
                throw row.fault(
                        "the exam (%s) is unknown: %s does not have it. Mend its code or remove the row.",
                        code, term.name());
            }
            withdrawn.add(code);
            Limit.EXAMS.check(withdrawn.size(), row);
            return;
        }
        int exam = found.get();
        if (seen.get(exam) && schedule.periodIndices()[exam] != period) {
            throw row.fault(
                    "the exam (%s) has another period above. Keep one row%s.",
                    code, codes.hasExactly(code) ? "" : ", or give --keep-codes-apart");
        }
        seen.set(exam);
        schedule.periodIndices()[exam] = period;
    }
}
