package org.fuzzyconstruction.exam.seating;

import java.util.List;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Share;

/**
 * An exam that needs rooms in a period.
 *
 * @param index in the term
 * @param start the rooms to begin from; none if there are none
 * @param isPublished whether students have been told of those rooms
 */
record ExamToSeat(int index, Exam exam, int size, List<Share> start, boolean isPublished) {

    /** How many of its students would leave a published room. They take its rooms in turn. */
    int studentsMovedBy(List<Share> shares) {
        if (!isPublished) {
            return 0;
        }
        int stayed = 0;
        int publishedFrom = 0;
        for (var published : start) {
            int from = 0;
            for (var share : shares) {
                int overlap = Math.min(from + share.students(), publishedFrom + published.students())
                        - Math.max(from, publishedFrom);
                stayed += share.room() == published.room() ? Math.max(0, overlap) : 0;
                from += share.students();
            }
            publishedFrom += published.students();
        }
        return Math.min(size, publishedFrom) - stayed;
    }
}
