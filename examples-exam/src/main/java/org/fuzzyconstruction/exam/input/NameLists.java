package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Splits a cell that lists names, some of which may hold a separator themselves. */
final class NameLists {
    private static final int MOST_PIECES_IN_A_NAME = 4;

    private NameLists() {}

    /** At semicolons, bars or line breaks; failing that at commas, if every name is then known. */
    static List<String> split(String cell, Predicate<String> isKnown) {
        var names = split(cell, "[;|\\n]", isKnown);
        var byCommas = split(cell, "[;|\\n,]", isKnown);
        return !names.stream().allMatch(isKnown) && byCommas.stream().allMatch(isKnown) ? byCommas : names;
    }

    private static List<String> split(String cell, String separator, Predicate<String> isKnown) {
        int[] ends = IntStream.concat(
                        Pattern.compile(separator).matcher(cell).results().mapToInt(MatchResult::start),
                        IntStream.of(cell.length()))
                .toArray();
        var names = new ArrayList<String>();
        for (int first = 0, last; first < ends.length; first = last + 1) {
            int from = first == 0 ? 0 : ends[first - 1] + 1;
            IntFunction<String> upTo = end -> cell.substring(from, ends[end]).strip();
            last = IntStream.range(first, Math.min(ends.length, first + MOST_PIECES_IN_A_NAME))
                    .filter(end -> upTo.apply(end).isEmpty() || isKnown.test(upTo.apply(end)))
                    .findFirst()
                    .orElse(first);
            names.add(upTo.apply(last));
        }
        return names.stream().filter(name -> !name.isEmpty()).toList();
    }
}
