package com.example;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;

public class RouteConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Van.class)
                    .penalize(HardSoftScore.ONE_HARD, Van::overload)
                    .asConstraint("Capacity"),
            factory.forEach(Stop.class)
                    .penalize(HardSoftScore.ONE_SOFT, Stop::distanceFromPrevious)
                    .asConstraint("Distance")
        };
    }
}
