package com.example;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

public class AgendaConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Meeting.class)
                    .join(Meeting.class, Joiners.equal(Meeting::getHour))
                    .filter((a, b) -> a != b && a.sharedGuests(b) > 0)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Guest in two places"),
            // The plugin cannot learn this one, so it has to run it in Timefold.
            factory.forEach(Meeting.class)
                    .groupBy(Meeting::getHour, ConstraintCollectors.toList())
                    .filter((hour, meetings) -> meetings.size() > 100)
                    .penalize(HardSoftScore.ONE_SOFT)
                    .asConstraint("Crowded hour")
        };
    }
}
