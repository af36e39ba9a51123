package org.fuzzyconstruction.exam.check;

import java.util.List;

/** A student who has several exams of one group at once, and must be arranged for. */
public record SpecialArrangement(String student, List<String> exams) {

    @Override
    public String toString() {
        return "Student %s sits %s at once.".formatted(student, String.join(" and ", exams));
    }
}
