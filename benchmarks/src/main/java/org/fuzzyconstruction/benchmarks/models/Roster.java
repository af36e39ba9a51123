package org.fuzzyconstruction.benchmarks.models;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.count;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any number of shifts for a staff of one size. It is loose, so it tests how time is spent and not how well we search. */
@PlanningSolution
public class Roster implements Plan<HardSoftScore> {
    private static final int STAFF = 100;
    private static final int SHIFTS_A_DAY = 60;
    private static final int RANKS = 3;
    private static final int DEPOTS = 40;

    @ValueRangeProvider
    List<Worker> staff = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Shift> shifts = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    public static Model<HardSoftScore> model(int shiftCount) {
        return new Model<>(
                "roster",
                seed -> planted(shiftCount, seed),
                Roster.class,
                List.of(Shift.class),
                Constraints.class,
                Model.DEFAULT_CONSTRUCTION);
    }

    static Roster planted(int shiftCount, long seed) {
        var draws = new Draws(seed);
        var roster = new Roster();
        for (int id = 0; id < STAFF; id++) {
            roster.staff.add(new Worker(id, id % RANKS, draws.between(1, DEPOTS)));
        }
        for (int day = 0; roster.shifts.size() < shiftCount; day++) {
            int today = Math.min(SHIFTS_A_DAY, shiftCount - roster.shifts.size());
            for (var worker : draws.shuffled(roster.staff).subList(0, today)) {
                var shift = new Shift();
                shift.id = roster.shifts.size();
                shift.day = day;
                shift.leastRank = draws.between(0, worker.rank);
                shift.depot = draws.between(1, DEPOTS);
                shift.worker = worker;
                roster.shifts.add(shift);
            }
        }
        return roster;
    }

    @Override
    public List<Shift> entities() {
        return shifts;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Worker(int id, int rank, int depot) {}

    @PlanningEntity
    public static class Shift implements Entity {
        @PlanningId
        int id;

        int day;
        int leastRank;
        int depot;

        @PlanningVariable
        @Nullable
        Worker worker;

        Worker worker() {
            return requireNonNull(worker);
        }

        @Override
        public boolean isLeftOut() {
            return worker == null;
        }

        @Override
        public void unassign() {
            worker = null;
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                twoShiftsInADay(factory), rankTooLow(factory), journey(factory), unevenLoad(factory)
            };
        }

        private static Constraint twoShiftsInADay(ConstraintFactory factory) {
            return factory.forEachUniquePair(Shift.class, equal(Shift::worker), equal(shift -> shift.day))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Two shifts in a day");
        }

        private static Constraint rankTooLow(ConstraintFactory factory) {
            return factory.forEach(Shift.class)
                    .filter(shift -> shift.worker().rank < shift.leastRank)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Rank too low");
        }

        private static Constraint journey(ConstraintFactory factory) {
            return factory.forEach(Shift.class)
                    .penalize(HardSoftScore.ONE_SOFT, shift -> Math.abs(shift.depot - shift.worker().depot))
                    .asConstraint("Journey");
        }

        private static Constraint unevenLoad(ConstraintFactory factory) {
            return factory.forEach(Shift.class)
                    .groupBy(Shift::worker, count())
                    .penalize(HardSoftScore.ONE_SOFT, (worker, load) -> load * load)
                    .asConstraint("Uneven load");
        }
    }
}
