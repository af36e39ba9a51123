package org.fuzzyconstruction.exam.term;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The order in which a person looks for a code: S9 comes before S10, whatever the case. */
public final class CodeOrder {
    private static final Pattern NUMBER = Pattern.compile("0*(\\d+)");

    private CodeOrder() {}

    /** Codes that differ have different keys. */
    public static String keyOf(String code) {
        return NUMBER.matcher(code.toUpperCase(Locale.ROOT))
                        .replaceAll(number ->
                                "0" + (char) (Byte.MAX_VALUE + number.group(1).length()) + number.group(1))
                + '\0'
                + code;
    }

    /** The indices of the items, in the order of their codes. */
    public static <T> int[] of(List<T> items, Function<T, String> codeOf) {
        var keys = items.stream().map(codeOf).map(CodeOrder::keyOf).toList();
        return IntStream.range(0, keys.size())
                .boxed()
                .sorted(Comparator.comparing(keys::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** For each index, its place in the order. */
    public static int[] ranksIn(int[] order) {
        var ranks = new int[order.length];
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
        return ranks;
    }
}
