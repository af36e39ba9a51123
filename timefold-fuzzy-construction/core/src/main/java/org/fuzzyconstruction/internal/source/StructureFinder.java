package org.fuzzyconstruction.internal.source;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.internal.host.Amount;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.TooLargeException;
import org.fuzzyconstruction.internal.source.conflicts.ConflictView;
import org.fuzzyconstruction.internal.source.fitting.Refusal;
import org.fuzzyconstruction.internal.source.learning.Learner;
import org.fuzzyconstruction.internal.source.learning.SplitScore;
import org.fuzzyconstruction.internal.source.model.ModelReader;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where a phase or move factory gets its evaluators: from the user's conflict model, or else by learning. */
public final class StructureFinder {
    private static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction");
    private static final String START = "start";
    private static final String VIEW = "view";

    private final ModelSettings settings;
    private final Decisions decisions;
    private final Scorer scorer;
    private final StructureMemory memory;
    private final boolean keepsComplete;
    private @Nullable Numbering numbering;
    private @Nullable Layout layout;
    private @Nullable KnownStructure given;
    private @Nullable Learner learner;
    private @Nullable String reasonNotToLearn;

    /** @param keepsComplete whether the phase never leaves a variable without a value that it needs */
    public StructureFinder(
            ModelSettings settings, Decisions decisions, Scorer scorer, StructureMemory memory, boolean keepsComplete) {
        this.keepsComplete = keepsComplete;
        this.settings = settings;
        this.decisions = decisions;
        this.scorer = scorer;
        // The tables take a list or a chain for a fact, and a phase of Timefold's may have changed it since they were
        // made.
        boolean hasSequences = decisions.working().entityClasses().stream()
                .anyMatch(entityClass -> entityClass.hasListVariable()
                        || !entityClass.chainedVariables().isEmpty());
        this.memory = hasSequences ? new StructureMemory() : memory;
        if (!settings.learns() || settings.conflictModel() != null) {
            reasonNotToLearn = "learning is off";
        } else if (decisions.free().isEmpty()) {
            reasonNotToLearn = "nothing can move";
        }
    }

    /** For a phase that changes a list variable, which the tables would take for a fact. */
    public void doWithoutTables() {
        reasonNotToLearn = "a list variable changes beside the basic ones";
    }

    /** Made when first needed, which a loose problem's construction never does. */
    public Numbering numbering() {
        if (numbering == null) {
            numbering = new Numbering(
                    decisions,
                    Optional.ofNullable(settings.conflictModel()).map(model -> settings.periods(decisions)),
                    scorer.budget());
        }
        return numbering;
    }

    /** Throws a {@link TooLargeException} for a vast range. */
    public Layout layout() {
        layout = layout == null ? Layout.of(numbering(), settings.periods(decisions)) : layout;
        return layout;
    }

    /** The user's conflict model, or else what has been learnt so far. From then on the scorer goes by the cost tables. */
    public KnownStructure known() {
        var model = settings.conflictModel();
        if (model != null) {
            given = given == null ? read(model) : given;
            return given;
        }
        var split =
                memory.learnt.flatMap(earlier -> learner()).map(Learner::split).orElse(null);
        if (split == null) {
            return KnownStructure.none(Objects.requireNonNullElse(reasonNotToLearn, "there was no time for it"));
        }
        return memory.view
                .filter(view -> !split.isVoid() && hasLookedForConflicts(split))
                .map(view -> KnownStructure.learnt(split, view, layout()))
                .orElseGet(() -> KnownStructure.learnt(split));
    }

    private KnownStructure read(ConflictModel<?, ?, ?> model) {
        try {
            return KnownStructure.given(ModelReader.read(model, layout(), scorer.budget()));
        } catch (TooLargeException e) {
            LOGGER.warn("The plugin does without the conflict model. {}", e.getMessage());
            return KnownStructure.none("the conflict model is too large");
        }
    }

    /** For the log. Empty if nothing has been learnt, though it could be. */
    public Optional<String> account() {
        return learner != null || reasonNotToLearn != null ? Optional.of(known().account()) : Optional.empty();
    }

    /** Whether more time could add to what is known. */
    public boolean hasMoreToLearn() {
        return reasonNotToLearn == null
                && (learner == null || !learner.isFinished() || !hasLookedForConflicts(learner.split()));
    }

    public boolean canLearnTables(Amount allowance) {
        return learner == null
                ? reasonNotToLearn == null && memory.retries.isWorthTrying(START, allowance)
                : learner.canGoOn(allowance);
    }

    /** As far as the budget goes. Leaves the solution as it found it. */
    public void learnTables() {
        memory.retries.attempt(START, scorer.budget(), 1, this::learner);
        Optional.ofNullable(learner).ifPresent(Learner::resume);
    }

    /** The same, and the conflict model that the tables amount to. */
    public void learn() {
        learnTables();
        Optional.ofNullable(learner)
                .map(Learner::split)
                .filter(split -> !hasLookedForConflicts(split))
                .ifPresent(split -> memory.retries.attempt(VIEW, scorer.budget(), 1, () -> findConflicts(split)));
    }

    public void logCostliest() {
        Optional.ofNullable(learner).ifPresent(Learner::logCostliest);
    }

    private Optional<Learner> learner() {
        if (learner == null && reasonNotToLearn == null) {
            try {
                learner = new Learner(scorer, numbering(), memory.learnt, keepsComplete);
                memory.learnt = Optional.of(learner.learnt());
            } catch (Refusal e) {
                reasonNotToLearn = e.getMessage();
            }
        }
        return Optional.ofNullable(learner);
    }

    private void findConflicts(SplitScore split) {
        memory.view = ConflictView.of(split.tables(), split.coordinates(), layout(), scorer.budget());
        memory.viewKey = viewKey(split);
    }

    private boolean hasLookedForConflicts(SplitScore split) {
        return split.isVoid() || memory.viewKey.equals(viewKey(split));
    }

    private List<Object> viewKey(SplitScore split) {
        var free = decisions.free().stream().mapToInt(Decision::number).collect(BitSet::new, BitSet::set, BitSet::or);
        return List.of(split.tables(), settings.periods(decisions).names(), free);
    }
}
