package org.fuzzyconstruction.internal.conflicts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Placement;

/** The variable that plays the room, with its values numbered. */
public final class RoomVariable {
    public static final RoomVariable NONE = new RoomVariable(List.of());

    private final List<Optional<Decision>> decisions;
    private final List<Object> values = new ArrayList<>();
    private final Map<Object, Integer> numbers = new HashMap<>();

    /** Has an element for each entity, which is empty for one without the variable. */
    public RoomVariable(List<Optional<Decision>> decisions) {
        this.decisions = decisions;
        var seenRanges = Collections.newSetFromMap(new IdentityHashMap<List<Object>, Boolean>());
        decisions.stream().flatMap(Optional::stream).forEach(decision -> {
            if (seenRanges.add(decision.values())) {
                decision.values().forEach(this::add);
            }
            Optional.ofNullable(decision.get()).ifPresent(this::add);
        });
    }

    private void add(Object value) {
        if (numbers.putIfAbsent(value, values.size()) == null) {
            values.add(value);
        }
    }

    public int roomCount() {
        return values.size();
    }

    /** By room. Not a copy. */
    public List<Object> values() {
        return values;
    }

    public Object value(int room) {
        return values.get(room);
    }

    public Optional<Decision> of(int entity) {
        return decisions.isEmpty() ? Optional.empty() : decisions.get(entity);
    }

    /** The rooms that the phase may give the entity. */
    public IntStream range(int entity) {
        return of(entity).stream()
                .flatMap(
                        decision -> decision.isFixed() ? Stream.ofNullable(decision.get()) : decision.values().stream())
                .mapToInt(value -> requireNonNull(numbers.get(value)));
    }

    /** The room that the entity has now, or {@link Placement#NONE}. */
    public int present(int entity) {
        return of(entity).map(Decision::get).map(numbers::get).orElse(Placement.NONE);
    }

    public int[] present() {
        return IntStream.range(0, decisions.size()).map(this::present).toArray();
    }

    /** The decisions of the entities that have one of these rooms. */
    public Map<Decision, Object> choices(int[] rooms) {
        var choices = new LinkedHashMap<Decision, Object>();
        for (int entity = 0; entity < rooms.length; entity++) {
            if (rooms[entity] != Placement.NONE) {
                choices.put(of(entity).orElseThrow(), value(rooms[entity]));
            }
        }
        return choices;
    }
}
