package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.enrolment.Flaw.Weight;
import org.fuzzyconstruction.exam.term.Phrases;

/** The signs, in a table's sample, that a reading is wrong. */
final class Flaws {
    /** Fewer than this show little by what they lack. */
    static final int FEW_ROWS = 10;

    private static final int MOST_ROWS_PER_LIST = 2;
    private static final int MOST_USUAL_EXAMS = 12;
    private static final int MOST_EXAMS_PER_STUDENT_COUNTED = 5;

    private final Evidence evidence;
    private final Reading reading;
    private final List<Flaw> found = new ArrayList<>();

    Flaws(HeadedTable table, Reading reading) {
        this.reading = reading;
        evidence = new Evidence(table, reading);
        found.addAll(new MergedExams(evidence).find());
        found.addAll(new ColumnsLeftOut(evidence).find());
        // The headings of a grid do not say whether they are students or exams.
        var telling = reading.students().side().form() == Side.Form.GRID ? reading.exams() : reading.students();
        if (telling.side().rank() <= Heading.UNKNOWN) {
            wrongWayRound();
        }
        unlikelyShape(table.sample().size());
        Absurdity.of(reading).ifPresent(text -> add(Weight.GRAVE, text));
    }

    Reading reading() {
        return reading;
    }

    List<Flaw> all() {
        return found;
    }

    boolean hasNone(Weight weight) {
        return found.stream().noneMatch(flaw -> flaw.weight().compareTo(weight) >= 0);
    }

    boolean hasOneExamEach() {
        return evidence.hasOneExamEach();
    }

    private void unlikelyShape(int rows) {
        var key = reading.key();
        if (rows >= FEW_ROWS && !reading.sides().allMatch(Side::isSingle) && key.count() * MOST_ROWS_PER_LIST < rows) {
            add(
                    Weight.GRAVE,
                    "the same values of %s have lists in many rows"
                            .formatted(key.side().label()));
        }
        if (rows >= FEW_ROWS && reading.exams().count() == evidence.enrolments()) {
            add(Weight.UNLIKELY, "no exam has two students");
        }
        if (hasOneExamEach()) {
            add(Weight.UNLIKELY, "no student has two exams");
        }
    }

    /** Only the data can tell students from exams here. */
    private void wrongWayRound() {
        int students = reading.students().count();
        int exams = reading.exams().count();
        if (exams > students
                && (evidence.enrolments() > (long) MOST_USUAL_EXAMS * students
                        || exams >= MOST_EXAMS_PER_STUDENT_COUNTED * students)) {
            add(
                    Weight.UNLIKELY,
                    "there are %s but only %s"
                            .formatted(Phrases.count(exams, "exam"), Phrases.count(students, "student")));
        }
    }

    private void add(Weight weight, String text) {
        found.add(new Flaw(weight, text, ""));
    }
}
