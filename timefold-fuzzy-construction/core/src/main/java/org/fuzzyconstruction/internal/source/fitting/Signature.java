package org.fuzzyconstruction.internal.source.fitting;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Placement;

/**
 * Who and what a numbering stands for. It is equal for a clone of the solution, and holds no entity.
 *
 * @param values for each axis, their identities
 * @param pinned the identities of the entities that have no number
 */
public record Signature(List<List<Object>> values, List<Object> pinned, List<Member> entities) {
    /**
     * An entity that can move.
     *
     * @param occurrence tells those with one identity apart, by their order
     */
    public record Member(Object identity, int occurrence, List<IntBuffer> ranges) {}

    public static Signature of(Numbering numbering) {
        var working = numbering.decisions().working();
        var values = IntStream.range(0, numbering.axisCount())
                .mapToObj(axis -> IntStream.range(1, numbering.sizeOf(axis))
                        .mapToObj(number -> working.identityOf(Objects.requireNonNull(numbering.value(axis, number))))
                        .toList());
        var pinned = numbering.decisions().entities().stream()
                .filter(entity -> numbering.numberOf(entity) == Placement.NONE);
        var seen = new HashMap<Object, Integer>();
        var members = IntStream.range(0, numbering.entityCount()).mapToObj(entity -> {
            Object identity = working.identityOf(numbering.entity(entity));
            var ranges = numbering.coordinatesOf(entity).stream().map(own -> IntBuffer.wrap(own.range()));
            return new Member(identity, seen.merge(identity, 1, Integer::sum), ranges.toList());
        });
        return new Signature(values.toList(), pinned.map(working::identityOf).toList(), members.toList());
    }
}
