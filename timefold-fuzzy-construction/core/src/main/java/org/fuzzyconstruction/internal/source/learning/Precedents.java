package org.fuzzyconstruction.internal.source.learning;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.RunningPhase;
import org.fuzzyconstruction.internal.host.WorkingSolution;
import org.fuzzyconstruction.internal.host.stream.StreamConstraint;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.fitting.Signature;
import org.fuzzyconstruction.internal.source.streams.Findings;

/** What learning keeps from one problem change to the next, for each constraint by its name. */
final class Precedents {
    final KnownLinks links = new KnownLinks();

    /** Such a constraint is not tried again. */
    final Map<String, Refusal> refusals = new HashMap<>();

    private final Map<String, Precedent> byName = new HashMap<>();

    /**
     * @param types of the facts that the constraint joins, and of the values
     * @param touched the identities of the entities that have changed since
     */
    private record Precedent(Findings findings, Signature signature, Set<Class<?>> types, Set<Object> touched) {}

    /** A fact that was edited can be reached from any constraint, and so can whatever a change that is not known has done. */
    void note(List<RunningPhase.Change> changes, Decisions decisions) {
        if (changes.isEmpty()) {
            byName.clear();
        }
        for (var change : changes) {
            Object subject = change.subject();
            if (decisions.basicClasses().stream()
                    .anyMatch(entityClass -> entityClass.type().isInstance(subject))) {
                byName.values()
                        .forEach(precedent ->
                                precedent.touched.add(decisions.working().identityOf(subject)));
            } else {
                byName.values()
                        .removeIf(precedent ->
                                change.isEdit() || precedent.types.stream().anyMatch(type -> type.isInstance(subject)));
            }
        }
    }

    Findings.Earlier recall(String name, Signature signature) {
        return Optional.ofNullable(byName.get(name))
                .flatMap(precedent -> signature
                        .numbersIn(precedent.signature, precedent.touched)
                        .map(numbers -> new Findings.Earlier(precedent.findings, numbers)))
                .orElseGet(Findings.Earlier::none);
    }

    void keep(StreamConstraint constraint, Findings findings, Signature signature, Decisions decisions) {
        var ofValues = decisions.basicClasses().stream()
                .flatMap(entityClass -> entityClass.basicVariables().stream())
                .<Class<?>>map(WorkingSolution.Variable::type);
        var types = Stream.concat(constraint.stream().sources(), ofValues).collect(Collectors.toSet());
        byName.put(constraint.name(), new Precedent(findings, signature, types, new HashSet<>()));
    }

    Set<String> names() {
        return new HashSet<>(byName.keySet());
    }

    void forget(String name) {
        byName.remove(name);
    }
}
