package org.fuzzyconstruction.internal.construction.search;

import java.util.Arrays;
import java.util.Locale;
import org.fuzzyconstruction.internal.construction.ordering.Ordering;

/** How many orderings are tried, and how they are chosen. */
public enum Search {
    NONE,
    GRID,
    ADAPTIVE;

    public static Search parse(String text) {
        return Arrays.stream(values())
                .filter(search -> search.name().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "The search (%s) is unknown. Maybe use one of %s?".formatted(text, Arrays.toString(values()))));
    }

    public Winner run(Ordering ordering, Trials trials) {
        return switch (this) {
            case NONE -> trials.single(ordering);
            case GRID -> new GridSearch(trials).run(ordering);
            case ADAPTIVE -> new AdaptiveSearch(trials).run(ordering);
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
