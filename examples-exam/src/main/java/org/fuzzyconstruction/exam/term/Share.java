package org.fuzzyconstruction.exam.term;

import java.util.ArrayList;
import java.util.List;

/**
 * So many of an exam's students who sit in one room.
 *
 * @param room its index in the term
 */
public record Share(int room, int students) {

    /** For an exam whose enrolments may have changed: the same rooms take its students in turn, and the last all the rest. */
    public static List<Share> fitted(List<Share> shares, int size) {
        var fitted = new ArrayList<Share>();
        int left = size;
        for (var share : shares) {
            int students = fitted.size() == shares.size() - 1 ? left : Math.min(left, share.students);
            fitted.add(new Share(share.room, students));
            left -= students;
        }
        return fitted.stream()
                .filter(share -> share.students > 0 || shares.size() == 1)
                .toList();
    }
}
