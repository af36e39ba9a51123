package org.fuzzyconstruction.exam.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which period each exam of a term has. */
public record Schedule(Term term, int[] periodIndices) {
    public static final int UNPLACED = -1;

    public static Schedule empty(Term term) {
        var periodIndices = new int[term.exams().size()];
        Arrays.fill(periodIndices, UNPLACED);
        return new Schedule(term, periodIndices);
    }

    public Optional<Period> periodOf(int exam) {
        return periodIndices[exam] == UNPLACED
                ? Optional.empty()
                : Optional.of(term.periods().get(periodIndices[exam]));
    }

    /** For each period, the indices of its exams. */
    public List<List<Integer>> examsByPeriod() {
        var byPeriod = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(term.periods().size())
                .toList();
        for (int exam = 0; exam < periodIndices.length; exam++) {
            if (periodIndices[exam] != UNPLACED) {
                byPeriod.get(periodIndices[exam]).add(exam);
            }
        }
        return byPeriod;
    }

    /** In order of time, with the unplaced last. */
    public int[] inOrderOfTime(IntStream exams) {
        return exams.mapToLong(exam -> Integer.toUnsignedLong(periodIndices[exam]) << 31 | exam)
                .sorted()
                .mapToInt(key -> (int) key & Integer.MAX_VALUE)
                .toArray();
    }

    public List<String> unplacedCodes() {
        return IntStream.range(0, periodIndices.length)
                .filter(exam -> periodIndices[exam] == UNPLACED)
                .mapToObj(exam -> term.exams().get(exam).code())
                .toList();
    }
}
