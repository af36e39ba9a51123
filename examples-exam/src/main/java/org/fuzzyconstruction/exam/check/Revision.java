package org.fuzzyconstruction.exam.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Schedule;

/**
 * Every change since the published timetable, whether made by hand or by the solver.
 *
 * @param withdrawn the published exams that the term no longer has, by their codes
 * @param overruled a sentence for each move by hand that could not be kept
 */
public record Revision(List<Change> changes, Map<String, Notice> withdrawn, List<String> overruled) {
    public static Revision between(Draft draft, Schedule schedule) {
        var exams = schedule.term().exams();
        var changes =
                IntStream.range(0, exams.size()).boxed().flatMap(exam -> Change.of(exam, draft, schedule).stream());
        var withdrawn = new LinkedHashMap<>(draft.published());
        exams.forEach(exam -> withdrawn.remove(exam.code()));
        var overruled = IntStream.range(0, exams.size())
                .filter(exam -> draft.isMovedByHand(exam)
                        && !draft.schedule().periodOf(exam).equals(schedule.periodOf(exam)))
                .mapToObj(exam ->
                        "%s was moved by hand to %s, but breaks a rule there that a few other moves do not mend. To insist, put that period under fixed."
                                .formatted(
                                        exams.get(exam).code(),
                                        draft.schedule().periodOf(exam).orElseThrow()));
        return new Revision(changes.toList(), withdrawn, overruled.toList());
    }

    public List<Change> changes(Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }

    /** The published exams that have no time now, by their codes. */
    public Map<String, Notice> cancelled() {
        var cancelled = new LinkedHashMap<>(withdrawn);
        changes.stream()
                .filter(change -> change.to().isEmpty())
                .forEach(change -> cancelled.put(change.code(), change.from().orElseThrow()));
        return cancelled;
    }
}
