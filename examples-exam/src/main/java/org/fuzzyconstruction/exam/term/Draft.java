package org.fuzzyconstruction.exam.term;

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
        return new Draft(schedule, schedule.notices());
    }

    public Optional<Notice> publishedOf(int exam) {
        return Optional.ofNullable(
                published.get(schedule.term().exams().get(exam).code()));
    }

    public boolean isAtPublishedPeriod(int exam, Schedule anySchedule) {
        return publishedOf(exam)
                .flatMap(notice -> anySchedule.periodOf(exam).filter(notice::isAt))
                .isPresent();
    }

    public boolean isMovedByHand(int exam) {
        return schedule.periodOf(exam).isPresent() && !isAtPublishedPeriod(exam, schedule);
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
