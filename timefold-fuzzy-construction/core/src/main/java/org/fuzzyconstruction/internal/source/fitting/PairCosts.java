package org.fuzzyconstruction.internal.source.fitting;

import java.util.Arrays;

/**
 * What one constraint costs between two entities, beyond what each costs alone.
 *
 * @param first for each link that may cost anything, one of its two entities
 */
public record PairCosts(int[] first, int[] second, Source source) {
    /** Gives the cost of a link, with its two entities at positions that it must not keep. */
    public interface Source {
        long at(int link, int[] own, int[] other);
    }

    /** Some of its links, numbered anew. */
    PairCosts only(int[] links) {
        return new PairCosts(
                Arrays.stream(links).map(link -> first[link]).toArray(),
                Arrays.stream(links).map(link -> second[link]).toArray(),
                (link, own, other) -> source.at(links[link], own, other));
    }

    int linkCount() {
        return first.length;
    }
}
