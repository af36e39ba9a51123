package org.fuzzyconstruction.internal.host;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The values that some decisions had at one moment. */
public record Assignment(List<Decision> decisions, List<@Nullable Object> values) {
    public static Assignment of(List<Decision> decisions) {
        var values = new ArrayList<@Nullable Object>(decisions.size());
        decisions.forEach(decision -> values.add(decision.get()));
        return new Assignment(decisions, values);
    }

    /** Clears from the back and assigns from the front, so that a later class never has values before an earlier. */
    public void restore(BiConsumer<Decision, @Nullable Object> setter) {
        for (int i = decisions.size() - 1; i >= 0; i--) {
            if (values.get(i) == null) {
                setter.accept(decisions.get(i), null);
            }
        }
        for (int i = 0; i < decisions.size(); i++) {
            setter.accept(decisions.get(i), values.get(i));
        }
    }
}
