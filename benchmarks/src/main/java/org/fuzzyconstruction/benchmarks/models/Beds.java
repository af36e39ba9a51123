package org.fuzzyconstruction.benchmarks.models;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.overlapping;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stays in a nearly full hospital. A stay may go without a bed, at one medium point, and a stay in a better equipped
 * bed than it needs may shut out another. The planted solution gives every stay a bed.
 */
@PlanningSolution
public class Beds implements Plan<HardMediumSoftScore> {
    /** The default sorts beds by strength, and then breaks a hard rule sooner than leave a stay without a bed. */
    private static final String FIRST_FIT_DECREASING = """
            <constructionHeuristic>
              <constructionHeuristicType>FIRST_FIT_DECREASING</constructionHeuristicType>
            </constructionHeuristic>""";

    static final Model<HardMediumSoftScore> MODEL = model(180, 28);

    private static final int WARDS = 6;

    private static final int LONGEST_STAY = 9;
    private static final int BEST_EQUIPMENT = 3;

    @ValueRangeProvider
    List<Bed> beds = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Stay> stays = new ArrayList<>();

    @PlanningScore
    private @Nullable HardMediumSoftScore score;

    public static Model<HardMediumSoftScore> model(int bedCount, int nights) {
        return new Model<>(
                "beds",
                seed -> planted(bedCount, nights, seed),
                Beds.class,
                List.of(Stay.class),
                Constraints.class,
                FIRST_FIT_DECREASING);
    }

    private static Beds planted(int bedCount, int nights, long seed) {
        var draws = new Draws(seed);
        var hospital = new Beds();
        for (int id = 0; id < bedCount; id++) {
            var bed = new Bed(id, id % WARDS, draws.between(0, BEST_EQUIPMENT));
            hospital.beds.add(bed);
            hospital.fill(bed, nights, draws);
        }
        hospital.stays = draws.shuffled(hospital.stays);
        return hospital;
    }

    private void fill(Bed bed, int nights, Draws draws) {
        int night = draws.between(0, 1);
        while (night < nights) {
            var stay = new Stay();
            stay.id = stays.size();
            stay.arrival = night;
            stay.departure = Math.min(nights, night + draws.between(1, LONGEST_STAY));
            stay.ward = draws.chance(0.8) ? bed.ward : draws.between(0, WARDS - 1);
            stay.equipment = draws.chance(0.8) ? bed.equipment : draws.between(0, bed.equipment);
            stay.bed = bed;
            stays.add(stay);
            night = stay.departure + draws.between(0, 1);
        }
    }

    @Override
    public List<Stay> entities() {
        return stays;
    }

    @Override
    public @Nullable HardMediumSoftScore score() {
        return score;
    }

    /** A bed serves any stay that needs its level of equipment or less. */
    public record Bed(int id, int ward, int equipment) {}

    @PlanningEntity(comparatorClass = Difficulty.class)
    public static class Stay implements Entity {
        @PlanningId
        private int id;

        private int arrival;
        private int departure;
        private int ward;
        private int equipment;

        @PlanningVariable(allowsUnassigned = true, comparatorClass = Strength.class)
        @Nullable
        Bed bed;

        int nights() {
            return departure - arrival;
        }

        Bed bed() {
            return requireNonNull(bed);
        }

        /** The medium score counts the stays without a bed. */
        @Override
        public boolean isLeftOut() {
            return false;
        }

        @Override
        public void unassign() {
            bed = null;
        }
    }

    /** By the equipment needed, then by length. */
    public static final class Difficulty implements Comparator<Stay> {
        @Override
        public int compare(Stay a, Stay b) {
            return a.equipment != b.equipment
                    ? Integer.compare(a.equipment, b.equipment)
                    : Integer.compare(a.nights(), b.nights());
        }
    }

    public static final class Strength implements Comparator<Bed> {
        @Override
        public int compare(Bed a, Bed b) {
            return Integer.compare(a.equipment, b.equipment);
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {sharedBed(factory), missingEquipment(factory), noBed(factory), wrongWard(factory)};
        }

        private static Constraint sharedBed(ConstraintFactory factory) {
            return factory.forEachUniquePair(
                            Stay.class,
                            equal(Stay::bed),
                            overlapping((Stay stay) -> stay.arrival, (Stay stay) -> stay.departure))
                    .penalize(
                            HardMediumSoftScore.ONE_HARD,
                            (a, b) -> Math.min(a.departure, b.departure) - Math.max(a.arrival, b.arrival))
                    .asConstraint("Shared bed");
        }

        private static Constraint missingEquipment(ConstraintFactory factory) {
            return factory.forEach(Stay.class)
                    .filter(stay -> stay.equipment > stay.bed().equipment)
                    .penalize(HardMediumSoftScore.ONE_HARD, Stay::nights)
                    .asConstraint("Missing equipment");
        }

        private static Constraint noBed(ConstraintFactory factory) {
            return factory.forEachIncludingUnassigned(Stay.class)
                    .filter(stay -> stay.bed == null)
                    .penalize(HardMediumSoftScore.ONE_MEDIUM)
                    .asConstraint("No bed");
        }

        private static Constraint wrongWard(ConstraintFactory factory) {
            return factory.forEach(Stay.class)
                    .filter(stay -> stay.ward != stay.bed().ward)
                    .penalize(HardMediumSoftScore.ONE_SOFT, Stay::nights)
                    .asConstraint("Wrong ward");
        }
    }
}
