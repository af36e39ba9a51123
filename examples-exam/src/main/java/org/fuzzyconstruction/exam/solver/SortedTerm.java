package org.fuzzyconstruction.exam.solver;

import java.util.Arrays;
import org.fuzzyconstruction.exam.term.CodeOrder;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** A term with its exams and students in the order of their codes, so that the order of the input's rows breaks no tie. */
final class SortedTerm {
    private final Term original;
    private final int[] order;

    SortedTerm(Term original) {
        this.original = original;
        order = CodeOrder.of(original.exams(), Exam::code);
    }

    Schedule sort(Schedule schedule) {
        var sorted = schedule.withExams(order);
        var term = sorted.term();
        var students = Arrays.stream(CodeOrder.of(term.students(), Student::id))
                .mapToObj(term.students()::get)
                .toList();
        return new Schedule(
                new Term(
                        term.name(),
                        term.exams(),
                        students,
                        term.periods(),
                        term.rooms(),
                        term.rules(),
                        term.relations()),
                sorted.periodIndices(),
                sorted.shares());
    }

    Schedule unsort(Schedule schedule) {
        var unsorted = schedule.withExams(CodeOrder.ranksIn(order));
        return new Schedule(original, unsorted.periodIndices(), unsorted.shares());
    }
}
