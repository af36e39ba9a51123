package org.fuzzyconstruction.internal.source.replica;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.jspecify.annotations.Nullable;

/** A shadow variable that the tables cannot follow. It is null in the replica, but can be shown at values that it has had. */
public final class ForeignShadow {
    /** More would seldom show anything new, and each takes a score from scratch. */
    private static final int MOST_SAMPLES = 4;

    private final Property property;
    private final List<Object> bearers;
    private final List<List<@Nullable Object>> samples;

    ForeignShadow(List<ShadowTrials.History> histories, Clones clones) {
        property = histories.get(0).shadow();
        bearers = histories.stream()
                .map(history -> clones.ofEntity(history.entity()))
                .toList();
        samples = IntStream.range(
                        0, Math.min(MOST_SAMPLES, histories.get(0).values().size()))
                .mapToObj(trial -> histories.stream()
                        .map(history -> clones.ofValue(history.values().get(trial)))
                        .toList())
                .filter(sample -> sample.stream().anyMatch(Objects::nonNull))
                .toList();
        clear();
    }

    public String name() {
        return property.name();
    }

    public boolean isOnAny(Class<?> type) {
        return bearers.stream().anyMatch(type::isInstance);
    }

    /** Zero if it has never been seen with a value. */
    public int sampleCount() {
        return samples.size();
    }

    public void show(int sample) {
        var values = samples.get(sample % samples.size());
        IntStream.range(0, bearers.size()).forEach(i -> property.setQuietly(bearers.get(i), values.get(i)));
    }

    /** A primitive stays as it is. */
    public void clear() {
        if (!property.type().isPrimitive()) {
            bearers.forEach(bearer -> property.setQuietly(bearer, null));
        }
    }
}
