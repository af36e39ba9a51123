package org.fuzzyconstruction.internal.source.learning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.costs.CostTerm;
import org.fuzzyconstruction.internal.host.Change;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.source.fitting.Effort;
import org.fuzzyconstruction.internal.source.fitting.Findings;
import org.fuzzyconstruction.internal.source.fitting.Fitting;
import org.fuzzyconstruction.internal.source.fitting.Numbering;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Signature;

/** What learning keeps from one problem change to the next, for each constraint. */
final class Precedents {
    private final KnownLinks links = new KnownLinks();

    /** Such a constraint is not tried again. */
    private final Map<Object, Refusal> refusals = new HashMap<>();

    private final Map<Object, Precedent> byKey = new HashMap<>();

    /**
     * @param types of the facts that the constraint joins, and of the values
     * @param touched the identities of the entities that have changed since
     */
    private record Precedent(Findings findings, Signature signature, Set<Class<?>> types, Set<Object> touched) {}

    /** A fact that was edited can be reached from any constraint, and so can whatever a change that is not known has done. */
    void note(List<Change> changes, Decisions decisions) {
        if (changes.isEmpty()) {
            byKey.clear();
        }
        for (var change : changes) {
            Object subject = change.subject();
            if (decisions.basicClasses().stream()
                    .noneMatch(entityClass -> entityClass.type().isInstance(subject))) {
                byKey.values()
                        .removeIf(precedent -> change.kind() == Change.Kind.EDITED
                                || precedent.types.stream().anyMatch(type -> type.isInstance(subject)));
            } else if (change.kind() != Change.Kind.ADDED) {
                byKey.values()
                        .forEach(precedent ->
                                precedent.touched.add(decisions.working().identityOf(subject)));
            }
        }
    }

    /** One learning's use of the precedents, to which it adds its own. */
    final class Recall {
        private final Numbering numbering;
        private final Signature signature;
        private final List<Class<?>> valueTypes;

        /** The keys whose findings are from before the last change, and may be out of date. */
        private final Set<Object> inherited = new HashSet<>(byKey.keySet());

        Recall(Numbering numbering) {
            this.numbering = numbering;
            signature = Signature.of(numbering);
            valueTypes = numbering.decisions().basicClasses().stream()
                    .flatMap(entityClass -> entityClass.basicVariables().stream())
                    .<Class<?>>map(WorkingSolution.Variable::type)
                    .toList();
        }

        Signature signature() {
            return signature;
        }

        KnownLinks links() {
            return links;
        }

        /**
         * Fits a constraint with what still holds of it, and keeps what that finds.
         *
         * @param sources the types of the facts that it can join
         */
        List<CostTerm> fit(
                Object key, Stream<Class<?>> sources, Effort effort, Function<Fitting, List<CostTerm>> fitter) {
            var earlier = Optional.ofNullable(byKey.get(key))
                    .flatMap(precedent -> signature
                            .numbersIn(precedent.signature, precedent.touched)
                            .map(numbers -> new Findings.Earlier(precedent.findings, numbers)))
                    .orElseGet(Findings.Earlier::none);
            var findings = earlier.successor();
            var terms = fitter.apply(new Fitting(numbering, effort, earlier, findings));
            var types = Stream.concat(sources, valueTypes.stream()).collect(Collectors.toSet());
            byKey.put(key, new Precedent(findings, signature, types, new HashSet<>()));
            return terms;
        }

        void forget(Object key) {
            byKey.remove(key);
        }

        Optional<Refusal> refusalOf(Object key) {
            return Optional.ofNullable(refusals.get(key));
        }

        /** Notes a refusal, and tells whether the constraint gets another try, without its inherited findings. */
        boolean retriesAfter(Object key, Refusal refusal) {
            if (!refusal.isFinal()) {
                return false;
            }
            forget(key);
            if (inherited.remove(key)) {
                return true;
            }
            refusals.put(key, refusal);
            return false;
        }
    }
}
