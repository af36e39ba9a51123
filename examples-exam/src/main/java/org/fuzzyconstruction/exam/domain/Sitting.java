package org.fuzzyconstruction.exam.domain;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.exam.term.Room;

/**
 * One exam, or a group of exams that sit together.
 *
 * @param exams their indices in the term
 * @param size the seats that they need, added up
 * @param degree the number of other sittings that share a student with it
 * @param allowed the indices of the periods that suit all its exams
 * @param minutes the length of its longest exam
 * @param isAlone whether it needs its room to itself
 * @param rooms the only ones that its first exam may use; empty for no such rule
 * @param examSizes the seats that each needs, by the exam's index
 * @param largeExams how many of its exams are among those that the front load wants early
 * @param laterConflicts those in which it is the left sitting
 */
public record Sitting(
        int id,
        String name,
        List<Integer> exams,
        int size,
        int degree,
        BitSet allowed,
        int minutes,
        boolean isAlone,
        Set<Room> rooms,
        Map<Integer, Integer> examSizes,
        int largeExams,
        List<Conflict> laterConflicts) {}
