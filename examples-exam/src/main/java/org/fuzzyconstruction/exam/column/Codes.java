package org.fuzzyconstruction.exam.column;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Finds a code again after a spreadsheet or a person has changed its case, its spaces or its zeros. */
public final class Codes {
    private static final int SEVERAL = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    public Codes(List<String> codes) {
        for (int index = 0; index < codes.size(); index++) {
            exact.put(codes.get(index), index);
            loose.merge(loosely(codes.get(index)), index, (first, second) -> SEVERAL);
        }
    }

    public static String loosely(String code) {
        String plain = code.replace(" ", "").toUpperCase(Locale.ROOT);
        int start = 0;
        while (start < plain.length() - 1 && plain.charAt(start) == '0') {
            start++;
        }
        boolean isWholeNumber = plain.endsWith(".0") && plain.matches("\\d+\\.0");
        return isWholeNumber ? loosely(plain.substring(0, plain.length() - 2)) : plain.substring(start);
    }

    public boolean hasExactly(String code) {
        return exact.containsKey(code);
    }

    /** A changed code is found only if it can mean just one. */
    public Optional<Integer> find(String code) {
        return Optional.ofNullable(exact.get(code))
                .or(() -> Optional.ofNullable(loose.get(loosely(code))))
                .filter(index -> index != SEVERAL);
    }
}
