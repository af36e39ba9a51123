package org.fuzzyconstruction.exam.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;

/**
 * A day on which a student has three exams or more.
 *
 * @param exams their indices, in order of time
 */
public record CrowdedDay(String student, List<Integer> exams) {
    private static final int FEWEST_EXAMS = 3;

    static List<CrowdedDay> in(Schedule schedule) {
        return schedule.term().students().stream()
                .filter(student -> schedule.term().hasDays() && student.exams().length >= FEWEST_EXAMS)
                .flatMap(student -> of(student, schedule))
                .toList();
    }

    private static Stream<CrowdedDay> of(Student student, Schedule schedule) {
        var byDay = new TreeMap<Long, List<Integer>>();
        for (int exam : schedule.inOrderOfTime(Arrays.stream(student.exams()))) {
            schedule.periodOf(exam)
                    .ifPresent(period -> byDay.computeIfAbsent(period.day(), day -> new ArrayList<>())
                            .add(exam));
        }
        return byDay.values().stream()
                .filter(exams -> exams.size() >= FEWEST_EXAMS)
                .map(exams -> new CrowdedDay(student.id(), exams));
    }
}
