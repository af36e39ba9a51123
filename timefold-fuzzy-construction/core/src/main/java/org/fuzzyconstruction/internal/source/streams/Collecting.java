package org.fuzzyconstruction.internal.source.streams;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.internal.costs.Fold;
import org.fuzzyconstruction.internal.costs.Member;
import org.fuzzyconstruction.internal.host.stream.Collector;
import org.fuzzyconstruction.internal.host.stream.TupleFunction;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** Any {@code groupBy}. Each group has a container of each of the user's collectors. */
record Collecting(List<TupleFunction> keys, List<Collector> collectors) implements Folding {
    private static final List<String> IMMUTABLE = List.of("java.lang", "java.math", "java.time");

    /** A group's tuple, with room for its results. */
    static @Nullable Object[] startingWith(@Nullable Object key, int keyCount, int resultCount) {
        return Arrays.copyOf(
                keyCount == 1 ? new Object[] {key} : ((List<?>) requireNonNull(key)).toArray(), keyCount + resultCount);
    }

    @Override
    public void sort(@Nullable Object[] tuple, int side, GroupFit fit) {
        fit.addMember(Plan.keyOf(keys, tuple, 0), side, tuple, () -> {
            var inputs = new ArrayList<@Nullable Object>(collectors.size());
            for (var collector : collectors) {
                inputs.add(
                        collector.inputs().isPresent()
                                ? collector.inputs().get().apply(tuple, 0)
                                : Arrays.asList(tuple));
            }
            return inputs;
        });
    }

    @Override
    public Fold fold(List<@Nullable Object> known) {
        return (group, isFed) -> isFed ? new Kept(known.get(group)) : new Live(known.get(group));
    }

    /** Of rows that are all facts. */
    List<Row> groupsOf(List<Row> rows) {
        var groups = new LinkedHashMap<@Nullable Object, Live>();
        rows.forEach(row -> groups.computeIfAbsent(Plan.keyOf(keys, row.tuple(), 0), Live::new)
                .add(row.tuple()));
        return groups.values().stream().map(group -> new Row(group.tuple())).toList();
    }

    /** Its containers follow its members, so a large group costs no more than a small one. */
    private final class Live implements Fold.Content {
        private final Collector.Container[] containers;
        private final @Nullable Object[] tuple;

        Live(@Nullable Object key) {
            containers = collectors.stream()
                    .map(collector -> collector.containers().get())
                    .toArray(Collector.Container[]::new);
            tuple = startingWith(key, keys.size(), containers.length);
        }

        @Override
        public Runnable add(Member member, long identity) {
            return add(member.tuple());
        }

        Runnable add(@Nullable Object[] member) {
            if (containers.length == 1) {
                return add(0, member);
            }
            var undos = new Runnable[containers.length];
            Arrays.setAll(undos, index -> add(index, member));
            return () -> Arrays.stream(undos).forEach(Runnable::run);
        }

        private Runnable add(int index, @Nullable Object[] member) {
            try {
                return containers[index].add(member);
            } catch (Throwable e) {
                throw failed(index, e);
            }
        }

        @Nullable
        Object[] tuple() {
            for (int index = 0; index < containers.length; index++) {
                try {
                    tuple[keys.size() + index] = containers[index].result();
                } catch (Throwable e) {
                    throw failed(index, e);
                }
            }
            return tuple;
        }

        private Refusal failed(int index, Throwable thrown) {
            return Refusal.forCollector(collectors.get(index).name(), thrown);
        }

        @Override
        public void emit(long load, ObjLongConsumer<@Nullable Object[]> sink) {
            sink.accept(tuple(), load);
        }
    }

    /** For tuples that are kept. A result such as a list would change with its container, so it comes of a new one. */
    private final class Kept implements Fold.Content {
        private final @Nullable Object key;
        private final Live live;
        private final Map<Runnable, Member> members = new LinkedHashMap<>();

        Kept(@Nullable Object key) {
            this.key = key;
            live = new Live(key);
        }

        @Override
        public Runnable add(Member member, long identity) {
            var undo = live.add(member.tuple());
            var removal = new Runnable() {
                @Override
                public void run() {
                    undo.run();
                    members.remove(this);
                }
            };
            members.put(removal, member);
            return removal;
        }

        @Override
        public void emit(long load, ObjLongConsumer<@Nullable Object[]> sink) {
            var tuple = live.tuple();
            if (!Arrays.stream(tuple).skip(keys.size()).allMatch(Collecting::isImmutable)) {
                var fresh = new Live(key);
                members.values().forEach(member -> fresh.add(member.tuple()));
                tuple = fresh.tuple();
            }
            sink.accept(tuple, load);
        }
    }

    private static boolean isImmutable(@Nullable Object result) {
        return result == null
                || (IMMUTABLE.contains(result.getClass().getPackageName()) && result instanceof Comparable<?>);
    }
}
