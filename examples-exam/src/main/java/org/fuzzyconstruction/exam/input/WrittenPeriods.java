package org.fuzzyconstruction.exam.input;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.FormulaGuard;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Term;

/** The periods that a timetable's own dates and starts make, so that it can be checked where no table lists any. */
final class WrittenPeriods {
    private final Set<LocalDateTime> starts = new TreeSet<>();
    private final Map<Integer, LocalDateTime> startOfExam = new HashMap<>();
    private final Map<Integer, Integer> minutesOfExam = new HashMap<>();

    private WrittenPeriods() {}

    /** Empty if it has no dates with times. */
    static Optional<WrittenPeriods> in(Columns timetable, Codes exams, ReadOptions options) {
        var written = new WrittenPeriods();
        var times = new WrittenTimes(List.of(), timetable, options.dateOrder());
        var ends =
                timetable.table().columnsHeaded(Heading.END).stream().limit(1).toList();
        timetable.table().forEachRow(row -> {
            if (times.hasStart(row) && times.required(row).isPresent()) {
                var start = times.required(row).orElseThrow().with(Quantities.start(times.timeText(row), row));
                int minutes = Quantities.minutes(times.timeText(row), row.joined(ends), row);
                written.starts.add(start);
                Limit.PERIODS.check(written.starts.size(), row);
                exams.find(FormulaGuard.restore(timetable.text(Heading.EXAM, row)))
                        .ifPresent(exam -> {
                            written.startOfExam.put(exam, start);
                            written.minutesOfExam.merge(exam, minutes, Math::max);
                        });
            }
        });
        return Optional.of(written).filter(found -> !found.starts.isEmpty());
    }

    /** Without labels or lengths. */
    List<Period> periods() {
        var periods = new ArrayList<Period>();
        starts.forEach(start -> periods.add(new Period(periods.size(), "", start, 0)));
        return periods;
    }

    /** An exam without a length gets the written one, and a period lasts until its last student ends. So periods may overlap. */
    Term withLengths(Term term, Notes notes) {
        var exams = new ArrayList<>(term.exams());
        var minutesAt = new HashMap<LocalDateTime, Integer>();
        var cutShort = new TreeSet<String>();
        startOfExam.forEach((index, start) -> {
            var exam = exams.get(index);
            int written = minutesOfExam.getOrDefault(index, 0);
            if (written > 0 && written < exam.minutes()) {
                cutShort.add(exam.code());
            }
            exams.set(index, exam.minutes() > 0 ? exam : exam.described(exam.title(), written));
            minutesAt.merge(start, exams.get(index).longestMinutes(), Math::max);
        });
        if (!cutShort.isEmpty()) {
            notes.warn(
                    term.name(),
                    "these exams are longer than the timetable allows them: " + Phrases.some(cutShort, 10));
        }
        var periods = term.periods().stream()
                .map(period ->
                        new Period(period.index(), "", period.start(), minutesAt.getOrDefault(period.start(), 0)))
                .toList();
        return new Term(term.name(), exams, term.students(), periods, term.rooms(), term.rules(), term.relations());
    }
}
