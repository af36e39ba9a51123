package org.fuzzyconstruction.exam.xml;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import org.jspecify.annotations.Nullable;

/** The binding's own parser lets a large number wrap around, and fails on a word without naming the line. */
final class WholeNumberAdapter extends XmlAdapter<String, Integer> {
    @Override
    public Integer unmarshal(String text) {
        try {
            return Integer.valueOf(text.strip());
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("(%s) is not a whole number, or is too large.".formatted(text), e);
        }
    }

    @Override
    public @Nullable String marshal(@Nullable Integer number) {
        return number == null ? null : number.toString();
    }
}
