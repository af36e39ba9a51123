package org.fuzzyconstruction.internal.construction.ordering;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Reads a name such as {@code SD+LE}. */
public final class OrderingNames {
    private static final int MOST_INPUTS = 3;

    private OrderingNames() {}

    public static List<Measure> parse(String name) {
        var measures = new ArrayList<Measure>();
        for (String part : name.split("\\+", -1)) {
            String word = part.strip();
            boolean isClassName = word.contains(".");
            var measure = new Measure(isClassName ? word : word.toUpperCase(Locale.ROOT));
            if (!isClassName && !measure.isBuiltIn()) {
                throw unknown(name, word);
            }
            measures.add(measure);
        }
        if (measures.size() > MOST_INPUTS || Set.copyOf(measures).size() < measures.size()) {
            throw new IllegalArgumentException(
                    "The ordering (%s) must name one to %d different criteria.".formatted(name, MOST_INPUTS));
        }
        return List.copyOf(measures);
    }

    private static IllegalArgumentException unknown(String name, String word) {
        String hint = Measure.BUILT_IN.stream()
                .filter(measure -> letters(measure.name()).equals(letters(word)))
                .map(measure -> " Maybe you meant %s?".formatted(name.replace(word, measure.name())))
                .findFirst()
                .orElse("");
        return new IllegalArgumentException(("The ordering (%s) is unknown.%s The paper's orderings are LD, LE, SD,"
                        + " LD+LE, SD+LE and SD+LD. Any one to three of %s, or of your own Criterion classes, may be"
                        + " joined by +.")
                .formatted(name, hint, Measure.BUILT_IN));
    }

    private static List<Integer> letters(String word) {
        return word.toUpperCase(Locale.ROOT).chars().sorted().boxed().toList();
    }
}
