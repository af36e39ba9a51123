package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Copy;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/** What was learnt of each constraint of one problem. It holds nothing of a solution, so it can outlive a phase. */
final class LearntConstraints {
    final List<Object> signature;
    final List<Copy> copies;
    private final Map<Integer, List<CostTerm>> terms = new TreeMap<>();
    private final Map<Integer, Refusal> refusals = new TreeMap<>();

    /** For each level, what the constraints on the tables cost beyond the ledger's count. */
    long[] constants;

    private @Nullable CostTables tables;

    /** @param signature that of the problem's numbering */
    LearntConstraints(List<Object> signature, List<Copy> copies, int levelCount) {
        constants = new long[levelCount];
        this.signature = signature;
        this.copies = copies;
    }

    void keep(int constraint, List<CostTerm> own) {
        terms.put(constraint, own);
        refusals.remove(constraint);
        tables = null;
    }

    void refuse(int constraint, Refusal reason) {
        terms.remove(constraint);
        refusals.put(constraint, reason);
        tables = null;
    }

    boolean isVoid() {
        return terms.isEmpty();
    }

    BitSet kept() {
        return setOf(terms.keySet());
    }

    BitSet refused() {
        return setOf(refusals.keySet());
    }

    /** Whether it is still to be learnt, or was put off for lack of time. */
    boolean isOpen(int constraint) {
        return !terms.containsKey(constraint)
                && !(refusals.containsKey(constraint) && reasonFor(constraint).isFinal());
    }

    /** How many numbers its tables hold. */
    long size() {
        return terms.values().stream()
                .flatMap(List::stream)
                .mapToLong(CostTerm::size)
                .sum();
    }

    private static BitSet setOf(Set<Integer> numbers) {
        var set = new BitSet();
        numbers.forEach(set::set);
        return set;
    }

    Refusal reasonFor(int constraint) {
        return Objects.requireNonNull(refusals.get(constraint));
    }

    /** Of all that are kept. */
    CostTables tables(Coordinates coordinates) {
        tables = tables == null ? tablesOf(kept(), coordinates) : tables;
        return tables;
    }

    CostTables tablesOf(BitSet constraints, Coordinates coordinates) {
        return new CostTables(
                IntStream.range(0, coordinates.axisCount())
                        .map(coordinates::sizeOf)
                        .toArray(),
                coordinates.entityCount(),
                constants.length,
                constraints.stream().mapToObj(terms::get).flatMap(List::stream).toList());
    }
}
