package org.fuzzyconstruction.benchmarks.courses;

import java.util.List;
import java.util.stream.IntStream;

/** A period of the week, numbered within that and within its day. */
public record Period(int number, int day, int hour) {
    static List<Period> week(int days, int hours) {
        return IntStream.range(0, days * hours)
                .mapToObj(number -> new Period(number, number / hours, number % hours))
                .toList();
    }
}
