package org.fuzzyconstruction.internal.source.replica;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** The entities and facts of a new planning clone, each with its counterpart in the working solution. */
final class Clones {
    final List<Object> originals;
    final List<Object> instances;

    private final Map<@Nullable Object, Object> counterparts = new IdentityHashMap<>();

    Clones(Streams streams) {
        originals = streams.instances();
        instances = streams.clonedInstances();
        if (originals.size() != instances.size()
                || IntStream.range(0, instances.size())
                        .anyMatch(i ->
                                originals.get(i).getClass() != instances.get(i).getClass())) {
            throw new Refusal("the solution cloner does not keep the order of the entities and facts");
        }
        IntStream.range(0, instances.size()).forEach(i -> counterparts.put(originals.get(i), instances.get(i)));
    }

    /** Whether it is an entity or a fact of the working solution. */
    boolean isOriginal(@Nullable Object value) {
        return counterparts.containsKey(value);
    }

    /** Any other value stands for itself. */
    @Nullable
    Object ofValue(@Nullable Object value) {
        return counterparts.getOrDefault(value, value);
    }

    /** It will be changed, so it must not be shared. */
    Object ofEntity(Object entity) {
        Object clone = counterparts.get(entity);
        if (clone == null || clone == entity) {
            throw new Refusal("the solution cloner does not clone every entity");
        }
        return clone;
    }
}
