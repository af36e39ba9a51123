package org.fuzzyconstruction.exam.input;

import java.util.Arrays;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** Warns where the lengths of exams, of periods and of extra time do not add up to a rule that can be kept. */
final class LengthDoubts {
    private LengthDoubts() {}

    static void warn(Term term, Notes notes) {
        warnOfLengths(term, notes);
        warnOfPartialExtraTime(term, notes);
    }

    private static void warnOfLengths(Term term, Notes notes) {
        var lengths = term.periods().stream()
                .mapToInt(Period::minutes)
                .filter(minutes -> minutes > 0)
                .summaryStatistics();
        var unknown = term.exams().stream()
                .filter(exam -> exam.minutes() == 0)
                .map(Exam::code)
                .toList();
        if (lengths.getMin() < lengths.getMax() && !unknown.isEmpty()) {
            notes.warn(
                    term.name(),
                    "periods last from %d to %d minutes, but %s, so a long exam may get a short period. Give the exams a column named minutes"
                            .formatted(
                                    lengths.getMin(),
                                    lengths.getMax(),
                                    unknown.size() == term.exams().size()
                                            ? "no exam has a length"
                                            : "these exams have no length: " + Phrases.some(unknown, 5)));
        }
        var withoutBase = term.exams().stream()
                .filter(exam -> exam.minutes() == 0 && !exam.extraTimes().isEmpty())
                .map(Exam::code)
                .toList();
        if (!withoutBase.isEmpty()) {
            notes.warn(
                    term.name(),
                    "extra time cannot be counted for exams without a length: " + Phrases.some(withoutBase, 5));
        }
        if (lengths.getCount() == 0
                && term.hasDays()
                && unknown.size() < term.exams().size()) {
            notes.warn(
                    term.name(),
                    "exams have lengths but periods have none, so any exam may get any period. Give the periods a column named minutes");
        }
    }

    private static void warnOfPartialExtraTime(Term term, Notes notes) {
        var students = term.students().stream()
                .filter(student -> Arrays.stream(student.exams())
                                .mapToObj(exam ->
                                        term.exams().get(exam).extraTimes().containsKey(student.id()))
                                .distinct()
                                .count()
                        > 1)
                .map(Student::id)
                .toList();
        if (!students.isEmpty()) {
            notes.warn(
                    term.name(),
                    "these students have extra time in only some of their exams: %s. If it holds for all, fill in their other rows"
                            .formatted(Phrases.some(students, 10)));
        }
    }
}
