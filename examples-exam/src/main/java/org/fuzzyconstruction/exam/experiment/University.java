package org.fuzzyconstruction.exam.experiment;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/**
 * Generates enrolments with the structure of real ones. Exams fall into programmes of a fixed size. A student takes
 * most exams in one programme, the first ones most often, and now and then one elsewhere. So exams, students and
 * conflicts all grow in proportion.
 */
public record University(int examCount, int studentCount, long seed) {
    private static final int PROGRAMME_SIZE = 24;
    private static final int MOST_EXAMS = 6;
    private static final double ELECTIVE_RATE = 0.15;

    public Term term(List<Period> periods) {
        var exams = IntStream.range(0, examCount)
                .mapToObj(exam -> Exam.plain("E" + (exam + 1)))
                .toList();
        return new Term("university-" + examCount, exams, students(), periods, List.of(), Rules.DEFAULT);
    }

    public List<Student> students() {
        // Random's sequence is fixed by its specification, so the sample can be made again on any JDK.
        var random = new Random(seed);
        return IntStream.range(0, studentCount)
                .mapToObj(student -> new Student(String.format(Locale.ROOT, "%07d", student + 1), exams(random)))
                .toList();
    }

    private int[] exams(Random random) {
        int home = programme(random);
        return IntStream.range(0, 3 + random.nextInt(MOST_EXAMS - 2))
                .map(pick -> examIn(random.nextDouble() < ELECTIVE_RATE ? programme(random) : home, random))
                .sorted()
                .distinct()
                .toArray();
    }

    private int programme(Random random) {
        return random.nextInt(examCount) / PROGRAMME_SIZE;
    }

    private int examIn(int programme, Random random) {
        int size = Math.min(PROGRAMME_SIZE, examCount - programme * PROGRAMME_SIZE);
        double draw = random.nextDouble();
        return programme * PROGRAMME_SIZE + (int) (size * draw * draw);
    }
}
