package org.fuzzyconstruction.internal.source.replica;

import static org.fuzzyconstruction.internal.host.Axis.NONE;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.fuzzyconstruction.internal.host.Assignment;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.ModelFailure;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.WorkingSolution.Property;
import org.fuzzyconstruction.internal.host.stream.Streams;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.fuzzyconstruction.internal.source.fitting.Copy;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Finds out what each shadow variable follows, by changing the working solution and watching it. A shadow is a {@link Copy}, one of the
 * {@link OwnShadows}, an {@link Inverse} or else a {@link ForeignShadow}.
 */
public final class ShadowSurvey {
    private final Scorer scorer;
    private final Clones clones;
    private final Assignment before;
    private final ShadowTrials trials;
    private final Coordinates coordinates;
    private final List<Copy> copies;

    /** Leaves the solution as it found it, unless it is stopped. */
    public ShadowSurvey(Scorer scorer, Coordinates plain, Streams streams) {
        this.scorer = scorer;
        clones = new Clones(streams);
        before = plain.snapshot();
        trials = new ShadowTrials(plain, clones.originals);
        if (!trials.histories.isEmpty()) {
            streams.mute();
        }
        tryOut(() -> trials.run(plain, scorer.budget()));
        copies = trials.copies(plain);
        coordinates = copies.isEmpty() ? plain : new Coordinates(plain.numbering(), copies);
    }

    /** Returns false if a listener or a supplier has thrown, or if there was too much to try. */
    private boolean tryOut(Runnable changes) {
        try {
            changes.run();
            before.restore(Decision::force);
            return true;
        } catch (ModelFailure | Refusal e) {
            scorer.recover(before);
            return false;
        }
    }

    public List<Copy> copies() {
        return copies;
    }

    /** With the same promise. */
    public Replica replica() {
        var byShadow = trials.histories.stream()
                .filter(history -> !isCopy(history))
                .collect(Collectors.groupingBy(ShadowTrials.History::shadow, LinkedHashMap::new, Collectors.toList()));
        var own = new LinkedHashMap<>(byShadow);
        var table = new ArrayList<OwnShadows>();
        boolean isHeld = trials.areComplete()
                && tryOut(() -> {
                    own.values()
                            .removeIf(histories ->
                                    !histories.stream().allMatch(history -> mayBeOwn(history, history.shadow())));
                    own.values().removeIf(histories -> !histories.stream().allMatch(this::followsOwnVariables));
                    var held = own.values().stream().flatMap(List::stream).filter(history -> history.number() != NONE);
                    table.add(new OwnShadows(held.toList(), coordinates, clones, scorer.budget()));
                });
        byShadow.keySet().removeAll(isHeld ? own.keySet() : Set.of());
        return new Replica(
                coordinates,
                clones,
                isHeld ? table.get(0) : null,
                Inverse.allOf(coordinates, clones),
                byShadow.values().stream()
                        .map(histories -> new ForeignShadow(histories, clones))
                        .toList());
    }

    private boolean isCopy(ShadowTrials.History history) {
        return history.number() != NONE
                && coordinates.of(history.number()).stream()
                        .anyMatch(own -> own.property().equals(history.shadow()));
    }

    /** By what it declares, since a sample can miss a rare dependence. */
    private boolean mayBeOwn(ShadowTrials.History history, Property shadow) {
        var others = coordinates.decisions().working().shadowsOf(history.entity());
        return shadow.declaredSources().stream()
                .allMatch(source -> !source.contains(".")
                        && others.stream()
                                .filter(other -> other.name().equals(source))
                                .allMatch(other -> other.inverseOf().isEmpty() && mayBeOwn(history, other)));
    }

    /** Whether it has the value of each trial again when only its own entity stands as it did then. */
    private boolean followsOwnVariables(ShadowTrials.History history) {
        var own = coordinates.decisions().of(history.entity());
        if (own.isEmpty() || !history.values().stream().allMatch(value -> canBeKept(value, history))) {
            return false;
        }
        var free = history.number() == NONE ? List.<Decision>of() : own;
        var former = Assignment.of(free);
        boolean agrees = true;
        for (int trial = 0; agrees && trial < trials.solutions.size(); trial++) {
            scorer.budget().check();
            for (var decision : free) {
                coordinates.assign(decision.number(), trials.solutions.get(trial)[decision.number()]);
            }
            agrees = Objects.equals(
                    history.shadow().get(history.entity()), history.values().get(trial));
        }
        former.restore(Decision::force);
        return agrees;
    }

    /** An object that is always the same one may be changed in place. One that leads to an entity would lead to the wrong one. */
    private boolean canBeKept(@Nullable Object value, ShadowTrials.History history) {
        return value == null
                || clones.isOriginal(value)
                || ((value instanceof Comparable<?> || !history.isConstant())
                        && !Reach.any(value, reached -> clones.ofValue(reached) != reached, clones::isOriginal));
    }
}
