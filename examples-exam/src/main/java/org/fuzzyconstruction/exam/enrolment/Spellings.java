package org.fuzzyconstruction.exam.enrolment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.term.Phrases;

/** Numbers codes as they first appear. Those that differ only in case, spaces or leading zeros are one, unless kept apart. */
final class Spellings {
    private static final int REMEMBERED = 1000;

    private final boolean keepsApart;
    private final List<String> codes = new ArrayList<>();
    private final Map<String, Integer> loose = new HashMap<>();
    private final Map<String, Integer> keptApart = new HashMap<>();
    private final Set<String> variants = new LinkedHashSet<>();

    Spellings(boolean keepsApart) {
        this.keepsApart = keepsApart;
    }

    int indexOf(String code) {
        int index = loose.computeIfAbsent(Codes.loosely(code), key -> add(code));
        if (codes.get(index).equals(code)) {
            return index;
        }
        if (variants.size() < REMEMBERED) {
            variants.add("(%s) and (%s)".formatted(codes.get(index), code));
        }
        return keepsApart ? keptApart.computeIfAbsent(code, this::add) : index;
    }

    private int add(String code) {
        codes.add(code);
        return codes.size() - 1;
    }

    /** Each as it was first spelled. Not a copy. */
    List<String> all() {
        return codes;
    }

    Optional<String> describe(String what) {
        return Optional.of((keepsApart
                                ? "these were taken as different %ss: %s"
                                : "each of these pairs was taken as one %s: %s. If they differ, give --keep-codes-apart")
                        .formatted(what, Phrases.some(variants, 5)))
                .filter(text -> !variants.isEmpty());
    }
}
