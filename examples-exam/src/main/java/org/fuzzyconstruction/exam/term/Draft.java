package org.fuzzyconstruction.exam.term;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * A published timetable, with any edits that have been made to it by hand.
 *
 * @param published by the exam's code
 */
public record Draft(Schedule schedule, Map<String, Notice> published) {
    public static Draft unedited(Schedule schedule) {
        var published = new LinkedHashMap<String, Notice>();
        for (int exam = 0; exam < schedule.periodIndices().length; exam++) {
            String code = schedule.term().exams().get(exam).code();
            schedule.noticeOf(exam).ifPresent(notice -> published.put(code, notice));
        }
        return new Draft(schedule, published);
    }

    public Optional<Notice> publishedOf(int exam) {
        return Optional.ofNullable(
                published.get(schedule.term().exams().get(exam).code()));
    }

    public boolean isMovedByHand(int exam) {
        return schedule.periodOf(exam)
                .filter(period ->
                        publishedOf(exam).filter(notice -> notice.isAt(period)).isEmpty())
                .isPresent();
    }
}
