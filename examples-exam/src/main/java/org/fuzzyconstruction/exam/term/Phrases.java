package org.fuzzyconstruction.exam.term;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.Locale;

/** Small pieces of the messages that an exam officer reads. */
public final class Phrases {
    private Phrases() {}

    public static String count(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** The first few, and how many more there are. */
    public static String some(Collection<?> items, int most) {
        String shown = items.stream().limit(most).map(String::valueOf).collect(joining(", "));
        return items.size() > most ? shown + " and " + (items.size() - most) + " more" : shown;
    }

    public static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }
}
