package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

/** Capacities, skills and pickups are hard. Distance and lateness are soft. */
public class CourierRules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Couriers.Courier.class)
                    .penalizeLong(HardSoftLongScore.ONE_HARD, Couriers.Courier::overload)
                    .asConstraint("Capacity"),
            factory.forEach(Couriers.Job.class)
                    .filter(job -> job.courier != null && (job.courier.skills >> job.skill & 1) == 0)
                    .penalize(HardSoftLongScore.ofHard(10))
                    .asConstraint("Skill"),
            factory.forEach(Couriers.Job.class)
                    .join(Couriers.Job.class, Joiners.equal(pickup -> pickup, delivery -> delivery.pickup))
                    .filter((pickup, delivery) ->
                            pickup.courier != delivery.courier || pickup.arrivalOrZero() > delivery.arrivalOrZero())
                    .penalize(HardSoftLongScore.ofHard(10))
                    .asConstraint("Pickup first"),
            factory.forEach(Couriers.Courier.class)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, courier -> courier.rate * courier.distance())
                    .asConstraint("Distance"),
            factory.forEach(Couriers.Job.class)
                    .filter(job -> job.arrivalOrZero() > job.due)
                    .penalizeLong(HardSoftLongScore.ONE_SOFT, job -> job.arrivalOrZero() - job.due)
                    .asConstraint("Lateness")
        };
    }

    /** Distance, and how unevenly it is shared. */
    public static class Fair implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEach(Couriers.Courier.class)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Couriers.Courier::distance)
                        .asConstraint("Distance"),
                factory.forEach(Couriers.Courier.class)
                        .groupBy(ConstraintCollectors.loadBalance(courier -> courier, Couriers.Courier::distance))
                        .penalizeLong(
                                HardSoftLongScore.ofSoft(2),
                                balance -> balance.unfairness().longValue())
                        .asConstraint("Fairness")
            };
        }
    }
}
