package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parcels are plain facts, and each should arrive near its hour. A van leaves at a time of its own, which a loader may have to meet. */
@PlanningSolution
@SuppressWarnings("NullAway.Init")
public class Departures {
    private static final Spot DEPOT = new Spot(500, 500);

    @ValueRangeProvider
    public List<Integer> times =
            IntStream.range(0, 20).map(step -> 200 * step).boxed().toList();

    @ProblemFactCollectionProperty
    @ValueRangeProvider
    public List<Parcel> parcels = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Lorry> lorries = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Loader> loaders = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    public record Parcel(Spot spot, int hour, int dock) {}

    @PlanningEntity
    public static class Lorry {
        @PlanningVariable
        public @Nullable Integer departure;

        @PlanningListVariable
        public List<Parcel> parcels = new ArrayList<>();

        /** The distance, and a part of how far each parcel is from its hour. */
        long cost() {
            long start = departure == null ? 0 : departure;
            long time = start;
            long off = 0;
            var at = DEPOT;
            for (var parcel : parcels) {
                time += at.distanceTo(parcel.spot);
                off += Math.max(0, Math.abs(time - parcel.hour) - 600);
                at = parcel.spot;
            }
            return time - start + at.distanceTo(DEPOT) + off / 4;
        }

        long parcelsFrom(int dock) {
            return parcels.stream().filter(parcel -> parcel.dock == dock).count();
        }
    }

    /** Staffs one dock for a while. */
    @PlanningEntity
    public static class Loader {
        public int dock;

        @PlanningVariable
        public @Nullable Integer start;

        long distanceTo(Lorry lorry) {
            return start == null || lorry.departure == null ? 0 : Math.abs(start - lorry.departure);
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Lorry.class)
                        .penalizeLong(HardSoftLongScore.ONE_HARD, lorry -> Math.max(0, lorry.parcels.size() - 18))
                        .asConstraint("Capacity"),
                factory.forEach(Lorry.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Lorry::cost)
                        .asConstraint("Round"),
                factory.forEach(Loader.class)
                        .join(Lorry.class)
                        .penalizeLong(
                                HardSoftLongScore.ONE_SOFT,
                                (loader, lorry) -> lorry.parcelsFrom(loader.dock) * loader.distanceTo(lorry) / 20)
                        .asConstraint("Waiting parcels")
            };
        }
    }

    private static Departures generate(int docks) {
        var random = new Random(1);
        var problem = new Departures();
        Stream.generate(Lorry::new).limit(10).forEach(problem.lorries::add);
        Stream.generate(() -> new Parcel(Spot.draw(random), random.nextInt(6000), random.nextInt(Math.max(1, docks))))
                .limit(150)
                .forEach(problem.parcels::add);
        for (int dock = 0; dock < docks; dock++) {
            var loader = new Loader();
            loader.dock = dock;
            problem.loaders.add(loader);
        }
        return problem;
    }

    static Scenario ofVans() {
        return new Scenario(
                "A time beside each list", () -> generate(0), List.of(Lorry.class, Loader.class), Rules.class);
    }

    static Scenario ofLoaders() {
        return new Scenario(
                "Loaders beside the lists", () -> generate(12), List.of(Lorry.class, Loader.class), Rules.class);
    }
}
