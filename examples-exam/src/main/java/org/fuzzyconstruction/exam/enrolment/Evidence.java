package org.fuzzyconstruction.exam.enrolment;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.column.HeadedTable;

/** The enrolments that a reading finds in a table's sample, and the columns that it leaves out. */
final class Evidence {
    static final int MOST_COLUMNS = 60;

    private final HeadedTable table;
    private final Reading reading;
    private final Map<Long, Integer> firstRowOfPair = new HashMap<>();
    private final int[] loads;

    Evidence(HeadedTable table, Reading reading) {
        this.table = table;
        this.reading = reading;
        loads = new int[reading.students().count()];
        countEnrolments();
    }

    private void countEnrolments() {
        for (int row = 0; row < table.sample().size(); row++) {
            for (int student : reading.students().byRow()[row]) {
                for (int exam : reading.exams().byRow()[row]) {
                    loads[student] += firstRowOfPair.putIfAbsent(pair(student, exam), row) == null ? 1 : 0;
                }
            }
        }
    }

    private long pair(int student, int exam) {
        return (long) student * reading.exams().count() + exam;
    }

    HeadedTable table() {
        return table;
    }

    Reading reading() {
        return reading;
    }

    List<Integer> unused() {
        return table.columns()
                .filter(column -> !reading.uses(column))
                .limit(MOST_COLUMNS)
                .boxed()
                .toList();
    }

    int enrolments() {
        return firstRowOfPair.size();
    }

    boolean hasOneExamEach() {
        return Arrays.stream(loads).allMatch(load -> load <= 1);
    }

    /** The first row with the same student and exam, which may be this one. */
    int earlierTwin(int row) {
        int[] students = reading.students().byRow()[row];
        int[] exams = reading.exams().byRow()[row];
        return students.length == 0 || exams.length == 0
                ? row
                : firstRowOfPair.getOrDefault(pair(students[0], exams[0]), row);
    }
}
