package com.example;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import java.util.Collections;

public class AgendaConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Meeting.class)
                    .join(Meeting.class, Joiners.equal(Meeting::getHour))
                    .filter((a, b) -> a != b && a.sharedGuests(b) > 0)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Guest in two places"),
            factory.forEach(Meeting.class)
                    .groupBy(Meeting::getHour, ConstraintCollectors.toList())
                    .filter((hour, meetings) -> meetings.size() > 100)
                    .penalize(HardSoftScore.ONE_SOFT)
                    .asConstraint("Crowded hour"),
            // Too many tuples meet in this join for the plugin to learn it, so it has to run it in Timefold.
            factory.forEach(Meeting.class)
                    .flattenLast(meeting -> Collections.nCopies(20, meeting.getHour()))
                    .join(Meeting.class)
                    .filter((hour, meeting) -> meeting.sharedGuests(meeting) > 100)
                    .penalize(HardSoftScore.ONE_SOFT)
                    .asConstraint("Vast meeting")
        };
    }
}
