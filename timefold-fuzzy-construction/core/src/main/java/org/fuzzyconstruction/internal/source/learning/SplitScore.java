package org.fuzzyconstruction.internal.source.learning;

import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.costs.Ledger;
import org.fuzzyconstruction.internal.costs.TableFailure;
import org.fuzzyconstruction.internal.host.Decision;
import org.fuzzyconstruction.internal.host.Numbering;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.host.Stopped;
import org.fuzzyconstruction.internal.source.fitting.Coordinates;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The score of the working solution in two parts: the constraints on the cost tables, and the rest, which stay with Timefold. */
public final class SplitScore implements Scorer.Shortcut {
    static final Logger LOGGER = LoggerFactory.getLogger("org.fuzzyconstruction.learning");

    private static final int CHECK_GROWTH = 8;

    private final Scorer scorer;
    private final Numbering numbering;
    private final Coordinates coordinates;
    private final Constraints constraints;
    private final Units units;
    private final LearntConstraints learnt;
    /** The entities that have moved since the ledger last followed them. */
    private final BitSet moved = new BitSet();

    private final int[] position;
    private @Nullable Parts parts;
    private long scoreCount;
    private long nextCheck;

    /**
     * The constraints that stay with Timefold.
     *
     * @param levels those that they affect
     * @param rewardingLevels those on which they may be above zero
     */
    public record Rest(Supplier<ScoreLevels> score, BitSet levels, BitSet rewardingLevels) {
        public boolean isEmpty() {
            return levels.isEmpty();
        }
    }

    private record Parts(CostTables tables, Ledger ledger, Rest rest) {}

    SplitScore(Scorer scorer, Coordinates coordinates, Constraints constraints, Units units, LearntConstraints learnt) {
        this.scorer = scorer;
        this.coordinates = coordinates;
        numbering = coordinates.numbering();
        this.constraints = constraints;
        this.units = units;
        this.learnt = learnt;
        position = new int[coordinates.axisCount()];
        nextCheck = (long) CHECK_GROWTH * coordinates.entityCount();
    }

    private Parts parts() {
        if (parts == null || parts.tables != learnt.tables()) {
            var tables = learnt.tables();
            var others = constraints.allBut(learnt.trusted());
            var rest = new Rest(constraints.part(others), new BitSet(), new BitSet());
            others.stream()
                    .forEach(constraint -> IntStream.range(0, tables.levelCount())
                            .filter(level -> constraints.affects(constraint, level))
                            .forEach(level -> {
                                rest.levels.set(level);
                                rest.rewardingLevels.set(
                                        level,
                                        rest.rewardingLevels.get(level) || constraints.rewardsOn(constraint, level));
                            }));
            parts = new Parts(tables, new Ledger(tables), rest);
            moved.set(0, coordinates.entityCount());
        }
        return parts;
    }

    public Coordinates coordinates() {
        return coordinates;
    }

    /** Other ones, once a constraint has gone back to Timefold. */
    public CostTables tables() {
        return learnt.tables();
    }

    public Rest rest() {
        return parts().rest;
    }

    /** Whether all is left with Timefold. */
    public boolean isVoid() {
        return learnt.trusted().isEmpty();
    }

    /** How much cost on the tables makes one point of the score. */
    public double unitsPerPoint() {
        return units.perPoint();
    }

    @Override
    public void changed(Decision decision) {
        for (var coordinate : coordinates.of(decision)) {
            moved.set(coordinate.entity());
        }
    }

    @Override
    public ScoreLevels score() {
        if (isVoid()) {
            return coordinates.decisions().working().score();
        }
        try {
            var ledger = ledger();
            return units.less(rest().score.get(), level -> ledger.cost(level) + learnt.constants()[level]);
        } catch (TableFailure e) {
            giveBackFailed();
            return score();
        }
    }

    @Override
    public boolean rulesOut(List<Decision> decisions, @Nullable Object[] values, ScoreLevels rival) {
        try {
            return !isVoid() && rulesOut(ledger(), decisions, values, rival);
        } catch (TableFailure e) {
            giveBackFailed();
            return false;
        }
    }

    private boolean rulesOut(Ledger ledger, List<Decision> decisions, @Nullable Object[] values, ScoreLevels rival) {
        ToIntFunction<Decision> proposed = decision -> {
            int index = decisions.indexOf(decision);
            return numbering.axisOf(decision).numberOf(index < 0 ? decision.get() : values[index]);
        };
        for (int i = 0; i < values.length; i++) {
            for (var own : coordinates.of(decisions.get(i))) {
                ledger.propose(own.entity(), coordinates.position(own.entity(), proposed, position));
            }
        }
        try {
            for (int level = 0; level < rival.count() && !rest().rewardingLevels.get(level); level++) {
                // The rest can only add to this.
                long cost = ledger.cost(level) + ledger.change(level, Ledger.NO_LIMIT) + learnt.constants()[level];
                int comparison = units.compare(-cost, rival, level);
                if (comparison != 0) {
                    return comparison < 0;
                }
            }
            return rest().rewardingLevels.isEmpty();
        } finally {
            ledger.reject();
        }
    }

    private Ledger ledger() {
        var ledger = parts().ledger;
        for (int entity = moved.nextSetBit(0); entity >= 0; entity = moved.nextSetBit(entity + 1)) {
            ledger.propose(entity, coordinates.position(entity, numbering::present, position));
        }
        if (!moved.isEmpty()) {
            moved.clear();
            ledger.accept();
        }
        return ledger;
    }

    /** Ever more seldom, since each takes as long as two scores from scratch. */
    @Override
    public boolean isDueForCheck() {
        if (isVoid() || ++scoreCount < nextCheck) {
            return false;
        }
        nextCheck *= CHECK_GROWTH;
        return true;
    }

    /** On moves from the present solution, where a search would miss a table that makes a good move look bad. */
    public void check() {
        if (!isVoid() && !audit().confirms()) {
            review();
        }
    }

    private Audit audit() {
        return new Audit(scorer, coordinates, constraints, units, learnt);
    }

    @Override
    public boolean review() {
        return giveBack(() -> audit().review());
    }

    /** The constraints whose code has thrown on a question of the tables. */
    public void giveBackFailed() {
        giveBack(() -> {
            if (learnt.refuseFailed()) {
                audit().run();
            }
        });
    }

    /** Returns whether the tables have lost a constraint. */
    private boolean giveBack(Runnable judgement) {
        var trusted = learnt.trusted();
        try {
            judgement.run();
        } catch (Stopped e) {
            // The caller is still owed the score that showed the fault. Learning takes up the audit if it has the time.
        }
        trusted.stream()
                .forEach(constraint -> learnt.refusalOf(constraint)
                        .ifPresent(refusal -> LOGGER.info(
                                "The constraint ({}) has gone back to Timefold, because {}.",
                                constraints.name(constraint),
                                refusal.getMessage())));
        return !learnt.trusted().equals(trusted);
    }

    public String account() {
        return "%d of %d constraints are on the tables"
                .formatted(learnt.trusted().cardinality(), constraints.count());
    }
}
