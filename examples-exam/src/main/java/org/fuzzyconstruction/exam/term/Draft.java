package org.fuzzyconstruction.exam.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A published timetable, with any edits that have been made to it by hand.
 *
 * @param published by the exam's code
 * @param events those of its calendar
 */
public record Draft(Schedule schedule, Map<String, Notice> published, PublishedRows told, List<CalendarEvent> events) {
    /** Without the students' rows or the calendar. */
    public Draft(Schedule schedule, Map<String, Notice> published) {
        this(schedule, published, PublishedRows.inferred(schedule.term(), published), List.of());
    }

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

    /** Whether it has its published rooms, or those of them that the term still has. */
    public boolean hasPublishedRooms(int exam) {
        var rooms = schedule.term().rooms().stream().map(Room::name).collect(Collectors.toSet());
        return publishedOf(exam)
                .map(notice -> new Notice(
                        notice.period(),
                        notice.rooms().stream()
                                .filter(seats -> rooms.contains(seats.room()))
                                .toList()))
                .flatMap(left -> schedule.noticeOf(exam).filter(left::hasRoomsOf))
                .isPresent();
    }

    public Draft with(Schedule newSchedule) {
        return new Draft(newSchedule, published, told, events);
    }
}
