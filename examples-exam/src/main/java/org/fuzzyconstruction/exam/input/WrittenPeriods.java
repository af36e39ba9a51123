package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** The periods that a timetable's own dates and starts make, so that it can be checked where no table lists any. */
final class WrittenPeriods {
    private final NavigableSet<LocalDateTime> starts = new TreeSet<>();
    private final Map<Integer, LocalDateTime> startOfExam = new HashMap<>();

    /** For each exam, how long its rows say that each student has. The student is empty where the table has none. */
    private final Map<Integer, Map<String, Integer>> minutesOfExam = new HashMap<>();

    private WrittenPeriods() {}

    /** Empty if it has no dates with times. */
    static Optional<WrittenPeriods> in(Columns timetable, Codes exams, List<String> studentIds, ReadOptions options) {
        var written = new WrittenPeriods();
        var times = new WrittenTimes(List.of(), timetable, options.dateOrder());
        var ends =
                timetable.table().columnsHeaded(Heading.END).stream().limit(1).toList();
        var students = new Codes(studentIds);
        var studentColumns = CodeSearch.columnsIn(timetable.table(), Heading.STUDENT, students)
                .orElse(List.of());
        timetable.table().forEachRow(row -> {
            var time = times.hasStart(row) ? times.required(row) : Optional.<LocalDateTime>empty();
            if (time.isEmpty()) {
                return;
            }
            String timeText = times.timeText(row);
            var start = time.get().with(Quantities.start(timeText, row));
            int minutes = Quantities.minutes(timeText, row.joined(ends), row);
            written.starts.add(start);
            Limit.PERIODS.check(written.starts.size(), row);
            String student = students.find(row.joined(studentColumns))
                    .map(studentIds::get)
                    .orElse("");
            exams.find(FormulaGuard.restore(timetable.text(Heading.EXAM, row)))
                    .ifPresent(exam -> written.add(exam, student, start, minutes));
        });
        return Optional.of(written).filter(found -> !found.starts.isEmpty());
    }

    private void add(int exam, String student, LocalDateTime start, int minutes) {
        startOfExam.put(exam, start);
        if (minutes > 0) {
            minutesOfExam.computeIfAbsent(exam, key -> new HashMap<>()).merge(student, minutes, Math::max);
        }
    }

    /** Without labels or lengths. */
    List<Period> periods() {
        var periods = new ArrayList<Period>();
        starts.forEach(start -> periods.add(new Period(periods.size(), "", start, 0)));
        return periods;
    }

    /** Exams get their written lengths, and a period lasts until its last student ends. So periods may overlap. */
    Term withLengths(Term term, Notes notes) {
        var exams = new ArrayList<>(term.exams());
        var cutShort = new TreeSet<String>();
        minutesOfExam.forEach((index, written) -> {
            if (Collections.max(written.values()) < exams.get(index).minutes()) {
                cutShort.add(exams.get(index).code());
            }
            exams.set(index, timed(exams.get(index), written));
        });
        var minutesAt = new HashMap<LocalDateTime, Integer>();
        var endless = new TreeSet<String>();
        startOfExam.forEach((index, start) -> {
            minutesAt.merge(start, exams.get(index).longestMinutes(), Math::max);
            var next = starts.higher(start);
            if (exams.get(index).minutes() == 0
                    && next != null
                    && next.toLocalDate().equals(start.toLocalDate())) {
                endless.add(exams.get(index).code());
            }
        });
        if (!cutShort.isEmpty()) {
            notes.warn(
                    term.name(),
                    "these exams are longer than the timetable allows them: " + Phrases.some(cutShort, 10));
        }
        if (!endless.isEmpty()) {
            notes.warn(
                    term.name(),
                    "these exams may run into later ones, because they have no end: %s. Add a column named end"
                            .formatted(Phrases.some(endless, 10)));
        }
        var periods = term.periods().stream()
                .map(period ->
                        new Period(period.index(), "", period.start(), minutesAt.getOrDefault(period.start(), 0)))
                .toList();
        return new Term(term.name(), exams, term.students(), periods, term.rooms(), term.rules(), term.relations());
    }

    /** A row's end is that student's own. Extra time comes on top only where those without any have the same end. */
    private static Exam timed(Exam exam, Map<String, Integer> written) {
        var plain = written.entrySet().stream()
                .filter(row -> !exam.extraTimes().containsKey(row.getKey()))
                .map(Map.Entry::getValue)
                .min(Integer::compare);
        int usual = plain.orElseGet(() -> Collections.min(written.values()));
        var extraTimes = new HashMap<>(plain.isPresent() ? exam.extraTimes() : Map.of());
        written.forEach((student, minutes) -> {
            if (minutes > usual) {
                extraTimes.put(student, new ExtraTime(minutes - usual, false));
            }
        });
        return exam.described(exam.title(), usual).with(extraTimes);
    }
}
