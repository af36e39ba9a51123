package org.fuzzyconstruction.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fuzzyconstruction.internal.conflicts.ConflictMapping;
import org.fuzzyconstruction.internal.construction.score.Completion;
import org.fuzzyconstruction.internal.construction.score.FirstFit;
import org.fuzzyconstruction.internal.construction.score.Followers;
import org.fuzzyconstruction.internal.construction.score.Offenders;
import org.fuzzyconstruction.internal.construction.score.Prober;
import org.fuzzyconstruction.internal.construction.search.Search;
import org.fuzzyconstruction.internal.host.Decisions;
import org.fuzzyconstruction.internal.host.Layout;
import org.fuzzyconstruction.internal.host.PeriodEntity;
import org.fuzzyconstruction.internal.host.Placement;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * The ways to bring the working solution from where it stands to a complete one. Each returns the entities that went
 * without a valid slot.
 */
public final class SolutionBuilder {
    private final Scorer scorer;
    private final Decisions decisions;
    private final Layout layout;
    private final Passes passes;

    private @Nullable Prober joined;
    private boolean hasOverruledModel;

    public SolutionBuilder(Scorer scorer, Decisions decisions, Layout layout, Passes passes) {

        this.scorer = scorer;
        this.decisions = decisions;
        this.layout = layout;
        this.passes = passes;
    }

    /** All entities in one order. */
    public List<Object> construct() {
        return withNulls(place(prober(), passes.settings().search()));
    }

    /** On a learnt model, which chooses among valid values too if it knows the soft score. */
    public List<Object> constructOnLearnt(ConflictMapping mapping, boolean knowsSoftScore) {
        return adopt(mapping, knowsSoftScore ? passes.searchOnLearnt(mapping) : passes.guideByScore(mapping, scorer));
    }

    /** Whether the score has found fault with a result from the conflict model. */
    public boolean hasOverruledModel() {
        return hasOverruledModel;
    }

    /** All entities in one order, and in one pass whatever search was asked for. */
    public List<Object> constructOnce() {
        return withNulls(place(prober(), Search.NONE));
    }

    /** Each entity class is complete before the next begins, as in Timefold's default phases. */
    public List<Object> constructClassByClass() {
        var misfits = new ArrayList<Object>();
        for (var ofOneClass : layout.byClass()) {
            misfits.addAll(
                    place(new Prober(scorer, ofOneClass), passes.settings().search()));
        }
        return withNulls(misfits);
    }

    /** Writes what was found on the conflict model into the solution. Returns whether all is then placed. */
    public boolean write(ConflictMapping mapping, Placement placement) {
        var prober = new Prober(scorer, layout);
        new Completion(prober)
                .assign(mapping.entityNumbers(), mapping.slotsOfEntities(placement), mapping.roomsIn(placement));
        return prober.unplacedItems().length == 0;
    }

    /** Writes it, and places by the score what it leaves out or what the score finds wrong. */
    public List<Object> adopt(ConflictMapping mapping, Placement placement) {
        boolean isComplete = write(mapping, placement);
        boolean isFeasible = scorer.score().isFeasible();
        if (isComplete && isFeasible) {
            return withNulls(List.of());
        }
        var prober = prober();
        prober.baselines().survey(prober);
        if (Offenders.lift(prober).length > 0 || !mapping.describesAll()) {
            hasOverruledModel = true;
            passes.notes().add("what the conflict model does not describe was placed by the score");
            passes.placeByScore(prober, Search.NONE);
        }
        return withNulls(new Completion(prober).complete());
    }

    /** Of the solution as it stands, which must be complete. */
    public List<Object> misfits() {
        var prober = prober();
        prober.baselines().survey(prober);

        var complete = prober.placement();
        try {
            Offenders.lift(prober);
            return Arrays.stream(prober.unplacedItems())
                    .mapToObj(prober::periodEntity)
                    .filter(item -> prober.baselines().wants(item.period()))
                    .map(PeriodEntity::entity)
                    .toList();
        } finally {
            prober.restore(complete);
        }
    }

    private List<Object> place(Prober prober, Search search) {
        prober.baselines().survey(prober);
        Offenders.lift(prober);
        if (prober.unplacedItems().length > 0) {
            passes.placeByScore(prober, search);
        }
        return new Completion(prober).complete();
    }

    /** A pass fills in what is worth having on an empty board. On the full one, each optional variable is asked again. */
    private List<Object> withNulls(List<Object> misfits) {
        var nullAtStart = decisions.optionalAndNullAtStart();
        for (var decision : nullAtStart) {
            Object value = decision.get();
            if (value != null) {
                ScoreLevels with = scorer.score();
                boolean isBetterNull = false;
                try {
                    scorer.set(decision, null);
                    isBetterNull = scorer.score().compareTo(with) >= 0;
                } finally {
                    scorer.set(decision, isBetterNull ? null : value);
                }
            }
        }
        if (!nullAtStart.isEmpty()) {
            new FirstFit(scorer, decisions).run(List::of);
        }
        return misfits;
    }

    /** Knows leaders and followers as one item, and the solution as it stands. */
    private Prober prober() {
        if (joined == null) {
            joined = new Prober(scorer, Followers.join(scorer, layout));
            int followers = layout.periodEntities().size() - joined.itemCount();
            if (followers > 0) {
                passes.notes().add("%d entities follow another, and were placed with it".formatted(followers));
            }
        }
        joined.catchUp();
        return joined;
    }
}
