package org.fuzzyconstruction.internal.source.replica;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** An inverse relation in the replica: for each holder, the collection of the entities that have it as their value. */
public final class Inverse {
    private final Property property;
    private final Property source;
    private final List<Object> holders = new ArrayList<>();
    private final Map<@Nullable Object, Collection<Object>> collections = new IdentityHashMap<>();
    /** By number. Null for one that lacks the variable. */
    private final @Nullable Object[] members;
    /** For each of those, the collection that it is in. */
    private final List<@Nullable Collection<Object>> homes;

    private Inverse(Property property, Property source, Coordinates coordinates, Clones clones) {
        this.property = property;
        this.source = source;
        members = IntStream.range(0, coordinates.entityCount())
                .mapToObj(entity -> coordinates.of(entity).stream()
                                .anyMatch(own -> own.property().equals(source))
                        ? clones.ofEntity(coordinates.entity(entity))
                        : null)
                .toArray();
        homes = new ArrayList<>(Collections.nCopies(members.length, null));
    }

    static List<Inverse> allOf(Coordinates coordinates, Clones clones) {
        var all = new LinkedHashMap<Property, Optional<Inverse>>();
        for (Object original : clones.originals) {
            for (var shadow : coordinates.decisions().working().shadowsOf(original)) {
                all.computeIfAbsent(
                                shadow,
                                key -> key.inverseOf().map(source -> new Inverse(key, source, coordinates, clones)))
                        .ifPresent(inverse -> inverse.addHolder(clones.ofEntity(original), original));
            }
        }
        var found = all.values().stream().flatMap(Optional::stream).toList();
        found.forEach(Inverse::keepOnlyPinned);
        return found;
    }

    @SuppressWarnings("unchecked") // It takes the entities that have the source variable, and is given no others.
    private void addHolder(Object holder, Object original) {
        if (!(property.get(holder) instanceof Collection<?> collection) || collection == property.get(original)) {
            throw new Refusal("the solution cloner does not clone the shadow variable (%s)".formatted(name()));
        }
        holders.add(holder);
        collections.put(holder, (Collection<Object>) collection);
    }

    private void keepOnlyPinned() {
        var movers = new IdentityHashMap<@Nullable Object, Boolean>();
        Arrays.stream(members).forEach(member -> movers.put(member, true));
        collections.values().forEach(collection -> collection.removeIf(movers::containsKey));
    }

    public String name() {
        return property.name();
    }

    public boolean isOnAny(Class<?> type) {
        return holders.stream().anyMatch(type::isInstance);
    }

    public boolean isHeldBy(@Nullable Object instance) {
        return collections.containsKey(instance);
    }

    /** Null if the entity lacks the variable, or a value. */
    public @Nullable Object holderOf(int entity) {
        Object member = members[entity];
        return member == null ? null : source.get(member);
    }

    /** Before its variables change, because a sorted collection may go by them. */
    void detach(int entity) {
        var home = homes.set(entity, null);
        if (home != null) {
            home.remove(members[entity]);
        }
    }

    void attach(int entity) {
        var home = collections.get(holderOf(entity));
        if (home != null) {
            home.add(requireNonNull(members[entity]));
            homes.set(entity, home);
        }
    }

    /** With null in place of every collection. */
    public <T> T without(Supplier<T> question) {
        holders.forEach(holder -> property.setQuietly(holder, null));
        try {
            return question.get();
        } finally {
            holders.forEach(holder -> property.setQuietly(holder, collections.get(holder)));
        }
    }
}
