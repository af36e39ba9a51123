package org.fuzzyconstruction.exam.input;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a code again after a spreadsheet or a person has changed its case, its spaces or its leading zeros. */
final class Codes {
    private static final int SEVERAL = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    Codes(List<String> codes) {
        for (int index = 0; index < codes.size(); index++) {
            exact.put(codes.get(index), index);
            loose.merge(loosely(codes.get(index)), index, (first, second) -> SEVERAL);
        }
    }

    static String loosely(String code) {
        return code.replace(" ", "").toUpperCase(Locale.ROOT).replaceFirst("^0+(?=\\d+$)", "");
    }

    boolean hasExactly(String code) {
        return exact.containsKey(code);
    }

    /** A changed code is found only if it can mean just one. */
    Optional<Integer> find(String code) {
        return Optional.ofNullable(exact.get(code))
                .or(() -> Optional.ofNullable(loose.get(loosely(code))))
                .filter(index -> index != SEVERAL);
    }
}
