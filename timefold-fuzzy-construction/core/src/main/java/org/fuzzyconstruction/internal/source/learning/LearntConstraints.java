package org.fuzzyconstruction.internal.source.learning;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.source.fitting.Copy;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.replica.Replica;
import org.jspecify.annotations.Nullable;

/**
 * How far learning has got with each constraint of one problem. One is open, then studied, and then trusted or refused. This holds
 * nothing of the working solution, so the next phase can go on with it.
 */
public final class LearntConstraints {

    final Retries retries = new Retries();

    /** Null until they have been looked for. */
    @Nullable
    List<Copy> copies;

    /** Made with those, for streams. The terms go on showing their questions on it. */
    @Nullable
    Replica replica;

    int auditCount;

    private final List<Object> signature;
    private boolean staysComplete;
    private final Map<Integer, List<CostTerm>> terms = new TreeMap<>();
    private final Map<Integer, Refusal> refusals = new TreeMap<>();
    private BitSet trusted = new BitSet();

    /** For each level, what the trusted constraints cost beyond the ledger's count. */
    private long[] constants = {};

    /** The solution at which that was found. */
    private int[] audited = {};

    private @Nullable CostTables tables;

    /** @param signature that of the problem's numbering */
    LearntConstraints(List<Object> signature) {
        this.signature = signature;
    }

    /** Whether a phase can go on with this. One that unassigns cannot, after one that does not. */
    boolean suits(List<Object> otherSignature, boolean keepsComplete) {
        return signature.equals(otherSignature) && (keepsComplete || !staysComplete);
    }

    /** From now on, no variable that needs a value is without one. */
    void noteComplete() {
        staysComplete = true;
        reopen();
    }

    /** Those that were wrong on a solution under construction. */
    void reopen() {
        refusals.values().removeIf(Refusal::isUntilComplete);
    }

    boolean staysComplete() {
        return staysComplete;
    }

    void keep(int constraint, List<CostTerm> own) {
        terms.put(constraint, own);
    }

    void refuse(int constraint, Refusal reason) {
        if (trusted.get(constraint)) {
            distrust();
        }
        terms.remove(constraint);
        refusals.put(constraint, reason);
    }

    /** Those whose code has thrown on a question of the tables. Returns whether there were any. */
    boolean refuseFailed() {
        int count = terms.size();
        new TreeMap<>(terms)
                .forEach((constraint, own) -> own.stream()
                        .flatMap(term -> term.failure().stream())
                        .findFirst()
                        .ifPresent(thrown -> refuse(constraint, Refusal.forThrown(thrown))));
        return terms.size() < count;
    }

    /** The tables must be those of all that are studied. */
    void trust(CostTables ofStudied, long[] beyond, int[] solution) {
        trusted = studied();
        tables = ofStudied;
        audited = solution;
        constants = beyond;
    }

    /** Until the next audit. Returns the solution of the last. */
    int[] distrust() {
        trusted = new BitSet();
        tables = null;
        return audited;
    }

    /** Those that have terms, trusted or not. */
    BitSet studied() {
        return terms.keySet().stream().collect(BitSet::new, BitSet::set, BitSet::or);
    }

    /** Not a copy. */
    BitSet trusted() {
        return trusted;
    }

    boolean awaitsAudit() {
        return !studied().equals(trusted);
    }

    boolean isOpen(int constraint) {
        return !terms.containsKey(constraint) && !refusals.containsKey(constraint);
    }

    Optional<Refusal> refusalOf(int constraint) {
        return Optional.ofNullable(refusals.get(constraint));
    }

    /** How many numbers its terms hold. */
    long size() {
        return terms.values().stream()
                .flatMap(List::stream)
                .mapToLong(CostTerm::size)
                .sum();
    }

    /** Not a copy. */
    long[] constants() {
        return constants;
    }

    /** Of the trusted ones, of which there must be some. */
    CostTables tables() {
        return requireNonNull(tables);
    }

    List<CostTerm> termsOf(BitSet constraints) {
        return constraints.stream().mapToObj(terms::get).flatMap(List::stream).toList();
    }
}
