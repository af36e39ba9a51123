package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.entity.PlanningPinToIndex;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Couriers with their own homes, capacities, rates and skills. The rules are those of {@link CourierRules}. */
@PlanningSolution
@SuppressWarnings("NullAway.Init")
public class Couriers {
    @PlanningEntityCollectionProperty
    public List<Courier> couriers = new ArrayList<>();

    @PlanningEntityCollectionProperty
    @ValueRangeProvider
    public List<Job> jobs = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    @PlanningEntity
    public static class Courier {
        public Spot home;
        public int capacity = Integer.MAX_VALUE;
        public int rate = 1;
        public int skills = -1;

        @PlanningPin
        public boolean isAway;

        @PlanningPinToIndex
        public int done;

        @PlanningListVariable
        public List<Job> jobs = new ArrayList<>();

        long distance() {
            long distance = 0;
            var at = home;
            for (var job : jobs) {
                distance += at.distanceTo(job.spot);
                at = job.spot;
            }
            return distance + at.distanceTo(home);
        }

        /** At the worst moment. */
        long overload() {
            long load = 0;
            long most = 0;
            for (var job : jobs) {
                load += job.load;
                most = Math.max(most, load);
            }
            return Math.max(0, most - capacity);
        }
    }

    @PlanningEntity
    public static class Job {
        public Spot spot;
        public int load;
        public int skill;
        public long due = Long.MAX_VALUE;

        /** Of a delivery. */
        public @Nullable Job pickup;

        @InverseRelationShadowVariable(sourceVariableName = "jobs")
        public @Nullable Courier courier;

        @PreviousElementShadowVariable(sourceVariableName = "jobs")
        public @Nullable Job previous;

        @CascadingUpdateShadowVariable(targetMethodName = "updateArrival")
        public @Nullable Long arrival;

        public void updateArrival() {
            if (courier == null) {
                arrival = null;
            } else {
                arrival = previous == null
                        ? courier.home.distanceTo(spot)
                        : previous.arrivalOrZero() + 30 + previous.spot.distanceTo(spot);
            }
        }

        long arrivalOrZero() {
            return arrival == null ? 0 : arrival;
        }
    }

    private static Scenario scenario(
            String name,
            Class<? extends ConstraintProvider> rules,
            int couriers,
            int jobs,
            BiConsumer<Couriers, Random> finish) {
        Supplier<Object> problems = () -> {
            var random = new Random(1);
            var problem = new Couriers();
            Stream.generate(Courier::new).limit(couriers).forEach(problem.couriers::add);
            Stream.generate(Job::new).limit(jobs).forEach(problem.jobs::add);
            problem.couriers.forEach(courier -> courier.home = Spot.draw(random));
            problem.jobs.forEach(job -> job.spot = Spot.draw(random));
            finish.accept(problem, random);
            return problem;
        };
        return new Scenario(name, problems, List.of(Courier.class, Job.class), rules);
    }

    static Scenario mixedFleet() {
        return scenario("Homes, rates and skills", CourierRules.class, 30, 400, (problem, random) -> {
            for (var courier : problem.couriers) {
                courier.rate = 2 + random.nextInt(3);
                courier.capacity = 26 * courier.rate + random.nextInt(10);
                courier.skills = 1 | random.nextInt(16);
            }
            for (var job : problem.jobs) {
                job.load = 1 + random.nextInt(9);
                job.skill = Math.max(0, random.nextInt(8) - 4);
            }
        });
    }

    /** Half of the jobs are assigned. One courier is away, and the others have done their first two. */
    static Scenario dayUnderWay() {
        return scenario("A day under way", CourierRules.class, 15, 300, (problem, random) -> {
            problem.jobs.forEach(job -> job.due = 600 + random.nextInt(2400));
            for (int job = 0; job < problem.jobs.size() / 2; job++) {
                problem.couriers.get(job % problem.couriers.size()).jobs.add(problem.jobs.get(job));
            }
            problem.couriers.stream().skip(1).forEach(courier -> courier.done = 2);
            problem.couriers.get(0).isAway = true;
        });
    }

    static Scenario pickupsAndDeliveries() {
        return scenario("Pickups and deliveries", CourierRules.class, 12, 240, (problem, random) -> {
            problem.couriers.forEach(courier -> courier.capacity = 20);
            for (int job = 0; job < problem.jobs.size(); job += 2) {
                var pickup = problem.jobs.get(job);
                var delivery = problem.jobs.get(job + 1);
                pickup.load = 1 + random.nextInt(9);
                delivery.load = -pickup.load;
                delivery.pickup = pickup;
                delivery.due = 3000 + random.nextInt(2000);
            }
        });
    }

    static Scenario fairRounds() {
        return scenario("Fair rounds", CourierRules.Fair.class, 10, 200, (problem, random) -> {});
    }
}
