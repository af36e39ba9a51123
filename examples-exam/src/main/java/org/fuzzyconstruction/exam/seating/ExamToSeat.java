package org.fuzzyconstruction.exam.seating;

import java.util.List;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Share;

/**
 * An exam that needs rooms in a period.
 *
 * @param index in the term
 * @param start the rooms to begin from; none if there are none
 */
record ExamToSeat(int index, Exam exam, int size, List<Share> start, Claim claim) {
    /** Why it should keep the rooms that it begins from, the strongest first. */
    enum Claim {
        /** Its students have been told of them. */
        PUBLISHED,
        /** The timetable gives them, after an edit or without the students' rows. */
        WRITTEN,
        NONE
    }

    /** How many of its students would leave the room that they begin in. */
    int studentsMovedBy(List<Share> shares) {
        int placed = 0;
        int stayed = 0;
        for (var before : start) {
            placed += before.students();
            for (var share : shares) {
                stayed += share.room() == before.room() ? Math.min(share.students(), before.students()) : 0;
            }
        }
        return Math.min(size, placed) - stayed;
    }
}
