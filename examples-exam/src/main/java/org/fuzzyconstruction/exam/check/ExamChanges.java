package org.fuzzyconstruction.exam.check;

import static java.util.stream.Collectors.toCollection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Notice;
import org.fuzzyconstruction.exam.term.Schedule;

/**
 * How the exams differ from the published timetable, whether by hand or by the solver.
 *
 * @param withdrawn the published exams that the term no longer has, by their codes
 * @param overruled a sentence for each edit by hand that could not be kept
 */
public record ExamChanges(List<Change> changes, Map<String, Notice> withdrawn, List<String> overruled) {
    public static ExamChanges between(Draft draft, Schedule schedule) {
        var exams = schedule.term().exams();
        var changes =
                IntStream.range(0, exams.size()).boxed().flatMap(exam -> Change.of(exam, draft, schedule).stream());
        var withdrawn = new LinkedHashMap<>(draft.published());
        exams.forEach(exam -> withdrawn.remove(exam.code()));
        var overruled =
                IntStream.range(0, exams.size()).boxed().flatMap(exam -> overruled(exam, draft, schedule).stream());
        return new ExamChanges(changes.toList(), withdrawn, overruled.toList());
    }

    private static Optional<String> overruled(int exam, Draft draft, Schedule schedule) {
        String code = schedule.term().exams().get(exam).code();
        if (draft.isMovedByHand(exam) && !draft.schedule().periodOf(exam).equals(schedule.periodOf(exam))) {
            return Optional.of(
                    "%s was moved by hand to %s, but breaks a rule there that a few other moves do not mend. To insist, put that period under fixed."
                            .formatted(code, draft.schedule().periodOf(exam).orElseThrow()));
        }
        var published = roomsOf(draft.publishedOf(exam));
        // A draft has no room that the term has lost since, and that is no edit.
        published.removeIf(name ->
                schedule.term().rooms().stream().noneMatch(room -> room.name().equals(name)));
        var edited = roomsOf(draft.schedule().noticeOf(exam));
        return Optional.of(
                        "%s was put by hand into %s, but has %s. Check the seats, and write how many students each room takes, as in Hall (40); Lab (8)."
                                .formatted(code, String.join("; ", edited), schedule.roomsText(exam)))
                .filter(text -> !edited.isEmpty()
                        && schedule.periodOf(exam).isPresent()
                        && draft.publishedOf(exam).isPresent()
                        && !edited.equals(roomsOf(schedule.noticeOf(exam)))
                        && !edited.equals(published));
    }

    private static Set<String> roomsOf(Optional<Notice> notice) {
        return notice.stream()
                .flatMap(it -> it.rooms().stream())
                .map(Notice.Seats::room)
                .collect(toCollection(TreeSet::new));
    }

    public List<Change> changes(Change.Kind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }

    public boolean isEmpty() {
        return changes.isEmpty() && withdrawn.isEmpty() && overruled.isEmpty();
    }
}
