package org.fuzzyconstruction.exam.check;

import java.util.List;
import org.fuzzyconstruction.exam.term.CalendarEvent;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Publication;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.SeatDealer;

/**
 * A timetable that follows a published one, and every change since.
 *
 * @param told the students' rows that differ
 * @param hasPublishedRows if not, those are only the rows that may differ
 */
public record Revision(ExamChanges exams, Publication publication, List<StudentChange> told, boolean hasPublishedRows) {
    public static Revision between(Draft draft, Schedule schedule) {
        var seating = SeatDealer.keeping(
                schedule, draft.told().seatsIn(schedule.term()), exam -> draft.isAtPublishedPeriod(exam, schedule));
        var publication = new Publication(schedule, seating, CalendarEvent.allOf(schedule, draft.events()));
        return new Revision(
                ExamChanges.between(draft, schedule),
                publication,
                StudentChange.between(draft, publication.rows()),
                draft.told().areFound());
    }

    public long studentsToTell() {
        return told.stream().map(change -> change.latest().student()).distinct().count();
    }
}
