package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.table.Workbook;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.PublishedRows;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.StudentRow;
import org.fuzzyconstruction.exam.term.Term;

/** Reads an office's timetable with all that was published along with it: the students' rows and the calendar's events. */
public final class DraftReader {
    private final Path file;
    private final Term term;

    private final Notes notes;
    private final boolean isForRevision;
    private final TermSpellings spellings;
    private final WrittenTimetable written;
    private final OwnLists lists;

    private DraftReader(Path file, Term term, ReadOptions options, Notes notes, boolean isForRevision) {
        this.file = file;
        this.term = term;
        this.notes = notes;
        this.isForRevision = isForRevision;
        spellings = new TermSpellings(term);
        written = new ScheduleReader(term, options, notes, isForRevision).read(file);
        lists = new OwnLists(file, term.periods(), options, notes);
    }

    /** The draft's term lacks the exams that are withdrawn. */
    public static Draft read(Path file, Term term, ReadOptions options, Notes notes, boolean isForRevision) {
        return new DraftReader(file, term, options, notes, isForRevision).read();
    }

    private Draft read() {
        var draft = written.saved().map(this::withSaved).orElseGet(this::withLists);
        return withoutWithdrawn(new Draft(draft.schedule(), draft.published(), draft.told(), events(draft)));
    }

    private Draft withSaved(Publication saved) {
        var told = new PublishedRows(
                saved.rows().map(spellings::row).toList(), EnumSet.allOf(StudentRow.Detail.class), Set.of(), true);
        return new Draft(written.schedule(), written.published(), told, List.of());
    }

    private Draft withLists() {
        var reader = new PublishedRowsReader(lists, term, spellings);
        if (!reader.hasRowsOf(written.published().keySet())) {
            return withInferredRows();
        }
        // The rows know of an exam whose own row was deleted, and of the edits in a timetable that does not show them.
        var stated = written.statesWhatWasPublished() ? written.published() : Map.<String, Notice>of();
        var published = new LinkedHashMap<>(written.published());
        published.putAll(reader.notices());
        published.putAll(stated);
        var draft = new Draft(written.schedule(), published, reader.rows(stated), List.of());
        takeWhatIsNotWritten(draft);
        return draft;
    }

    private void takeWhatIsNotWritten(Draft draft) {
        var rooms = new RoomNames(term.rooms());
        var schedule = draft.schedule();
        for (int exam = 0; exam < term.exams().size(); exam++) {
            var notice = draft.publishedOf(exam);
            boolean lostItsRow = isForRevision && !written.lists(exam);
            if (lostItsRow) {
                schedule.periodIndices()[exam] = notice.flatMap(known -> known.periodIn(term))
                        .map(Period::index)
                        .orElse(Schedule.UNPLACED);
            }
            if ((lostItsRow || !written.hasRooms()) && draft.isAtPublishedPeriod(exam, schedule)) {
                schedule.shares().set(exam, rooms.sharesOf(notice.orElseThrow()));
            }
        }
    }

    /** Nothing shows a seat or a student's own end to be the same, so whoever has one may be affected. */
    private Draft withInferredRows() {
        if (isForRevision) {
            notes.warn(
                    file,
                    "the students' published rows are not with it, so seats are given out anew, all who may be affected are listed,"
                            + " and nobody is known to have joined or left. Put the published timetable-students.csv beside it, or revise from timetable.xlsx");
        }
        var doubted = term.exams().stream()
                .filter(exam -> (exam.needsRoom() && !term.rooms().isEmpty())
                        || !exam.extraTimes().isEmpty()
                        || written.ofOtherLength().contains(exam.code()))
                .map(Exam::code)
                .collect(Collectors.toSet());
        return new Draft(
                written.schedule(), written.published(), written.draft().told().doubting(doubted), List.of());
    }

    /** Each source overrules the one before. Of the saved ones, only those with a history say anything new. */
    private List<CalendarEvent> events(Draft draft) {
        var dated = new LinkedHashMap<String, LocalDateTime>();
        draft.published()
                .forEach((code, notice) ->
                        Optional.ofNullable(notice.period().start()).ifPresent(start -> dated.put(code, start)));
        if (!isForRevision || dated.isEmpty()) {
            return written.saved().map(Publication::events).orElse(List.of());
        }
        int year = Collections.min(dated.values()).getYear();
        var events = new LinkedHashMap<String, CalendarEvent>();
        Consumer<CalendarEvent> add =
                event -> events.put(spellings.exam(event.code()), event.respelled(spellings.exam(event.code())));
        dated.forEach((code, start) -> add.accept(
                new CalendarEvent(code, CalendarEvent.firstId(year, written.publishedCodeOf(code)), start, false)));
        var calendar = lists.beside("timetable.ics");
        calendar.ifPresent(found ->
                EventsReader.in(found, List.copyOf(events.values()), notes).forEach(add));
        if (calendar.isEmpty() && written.saved().isEmpty() && !Workbook.isZip(file)) {
            notes.note(file, "no timetable.ics is beside it, so the new calendar lacks any earlier cancellations");
        }
        lists.events().forEach(sheet -> EventsReader.in(sheet).forEach(add));
        written.saved().ifPresent(saved -> saved.events().forEach(add));
        return List.copyOf(events.values());
    }

    /** An exam without enrolments stays only if it was published without any. */
    private Draft withoutWithdrawn(Draft draft) {
        int[] sizes = term.examSizes();
        var hadStudents = draft.told().rows().stream().map(StudentRow::exam).collect(Collectors.toSet());
        IntPredicate isWithdrawn = exam -> {
            String code = term.exams().get(exam).code();
            return sizes[exam] == 0
                    && (hadStudents.contains(code) || written.withStudents().contains(code) || !written.lists(exam));
        };
        var withdrawn = IntStream.range(0, sizes.length)
                .filter(isWithdrawn)
                .mapToObj(exam -> term.exams().get(exam).code())
                .toList();
        if (withdrawn.isEmpty()) {
            return draft;
        }
        notes.note(term.name(), "left out after all, because nobody is enrolled now: " + Phrases.some(withdrawn, 10));
        return draft.with(draft.schedule()
                .withExams(IntStream.range(0, sizes.length)
                        .filter(isWithdrawn.negate())
                        .toArray()));
    }
}
