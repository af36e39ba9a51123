package org.fuzzyconstruction.internal.source.streams;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.host.stream.Node;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.ForeignShadow;
import org.fuzzyconstruction.internal.source.replica.Inverse;
import org.fuzzyconstruction.internal.source.replica.Replica;

/**
 * Finds the shadow variables that a constraint reads, beyond those that follow their own entity. It changes one while all else stands
 * still, and sees whether the constraint's matches change.
 *
 * @param matches for the solution that the replica shows: something that differs if they do
 */
record ShadowReads(Replica replica, Node stream, Supplier<Object> matches) {
    /** Returns the inverse relations that it reads. Throws a {@link Refusal} if it reads any other. */
    List<Inverse> find() {
        var foreign = replica.foreignShadows().stream()
                .filter(shadow -> startsFrom(shadow::isOnAny))
                .toList();
        try {
            checkReadsNone(foreign);
        } finally {
            foreign.forEach(ForeignShadow::clear);
        }
        var inverses = replica.inverses().isEmpty() ? List.<Inverse>of() : inversesRead();
        for (var inverse : inverses) {
            if (!startsFrom(inverse::isOnAny)) {
                throw new Refusal("it reads the shadow variable (%s) of a class that it does not start from"
                        .formatted(inverse.name()));
            }
        }
        return inverses;
    }

    private List<Inverse> inversesRead() {
        try {
            Object usual = outcome();
            return replica.inverses().stream()
                    .filter(inverse -> !usual.equals(inverse.without(this::outcome)))
                    .toList();
        } catch (Refusal e) {
            // Too many matches to list them. Such a stream is one of pairs, and the audit has the last word.
            return List.of();
        }
    }

    /** Timefold tells a stream of a change only for the classes that it starts from. */
    private boolean startsFrom(Predicate<Class<?>> isWanted) {
        return stream.withAncestors().anyMatch(node -> node instanceof Node.Each each && isWanted.test(each.type()));
    }

    private void checkReadsNone(List<ForeignShadow> foreign) {
        var untested =
                foreign.stream().filter(shadow -> shadow.sampleCount() == 0).toList();
        if (!untested.isEmpty()) {
            throw new Refusal("it could not be shown to ignore the shadow variable (%s)".formatted(namesOf(untested)));
        }
        if (foreign.isEmpty() || !makeADifference(foreign, List.of())) {
            return;
        }
        var read = foreign.stream()
                .filter(shadow -> foreign.size() == 1 || makeADifference(List.of(shadow), foreign))
                .toList();
        throw new Refusal("it reads the shadow variable (%s), which the tables cannot follow"
                .formatted(namesOf(read.isEmpty() ? foreign : read)));
    }

    private boolean makeADifference(List<ForeignShadow> changed, List<ForeignShadow> withValues) {
        withValues.forEach(shadow -> shadow.show(0));
        changed.forEach(ForeignShadow::clear);
        Object cleared = outcome();

        int count = changed.stream().mapToInt(ForeignShadow::sampleCount).max().orElseThrow();
        return IntStream.range(0, count).anyMatch(sample -> {
            changed.forEach(shadow -> shadow.show(sample));
            return !cleared.equals(outcome());
        });
    }

    /** The same exception twice is the same outcome. */
    private Object outcome() {
        try {
            return matches.get();
        } catch (Throwable e) {
            if (e instanceof Stopped || (e instanceof Refusal refusal && !refusal.isForCollector())) {
                throw e;
            }
            return e.toString();
        }
    }

    private static String namesOf(List<ForeignShadow> shadows) {
        return shadows.stream().map(ForeignShadow::name).collect(Collectors.joining(" or "));
    }
}
