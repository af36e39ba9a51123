package org.fuzzyconstruction.exam.enrolment;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.Codes;

/** Finds the codes that are others run together, as when a separator was lost. */
final class FusedCodes {
    private static final int SHORTEST_PART = 2;

    private FusedCodes() {}

    /** Each as in "AB1CD2 (AB1 + CD2)". Only a code half as long again as the usual one is suspect, or 12 would be 1 and 2. */
    static List<String> among(List<String> codes) {
        int usual = codes.stream()
                .mapToInt(String::length)
                .sorted()
                .skip((codes.size() - 1) / 2)
                .findFirst()
                .orElse(0);
        var known = new Codes(codes);
        return codes.stream()
                .filter(code -> 2 * code.length() > 3 * usual)
                .flatMap(code -> partsOf(code, known).map(parts -> "%s (%s)".formatted(code, parts)).stream())
                .toList();
    }

    private static Optional<String> partsOf(String code, Codes known) {
        var partsUpTo = new HashMap<>(Map.of(0, ""));
        for (int from = 0; from < code.length(); from++) {
            String before = partsUpTo.get(from);
            for (int to = from + SHORTEST_PART; before != null && to <= code.length() - (from == 0 ? 1 : 0); to++) {
                String part = code.substring(from, to);
                if (known.hasExactly(part) || known.hasExactly(part.toUpperCase(Locale.ROOT))) {
                    partsUpTo.putIfAbsent(to, from == 0 ? part : before + " + " + part);
                }
            }
        }
        return Optional.ofNullable(partsUpTo.get(code.length()));
    }
}
