package org.fuzzyconstruction.contract;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;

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
import java.util.Random;
import java.util.stream.IntStream;

/** Visits get a day and a nurse. The constraints' code takes time on the solver's clock, as much as a test says. */
@PlanningSolution
public class Visits {
    @ValueRangeProvider(id = "days")
    public List<Integer> days;

    @ValueRangeProvider(id = "nurses")
    public List<Integer> nurses;

    @PlanningEntityCollectionProperty
    public List<Visit> visits = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    /** The time that each call of a constraint's code takes. */
    public static class Delays {
        WorkClock clock;
        long ofWish;
        long ofGap;
    }

    @PlanningEntity
    public static class Visit {
        @PlanningId
        public Integer id;

        public int patient;
        public int wishedDay;
        public Delays delays;

        @PlanningVariable(valueRangeProviderRefs = "days")
        public Integer day;

        @PlanningVariable(valueRangeProviderRefs = "nurses")
        public Integer nurse;

        int daysFromWish() {
            delays.clock.pass(delays.ofWish);
            return Math.abs(day - wishedDay);
        }

        int nearnessTo(Visit other) {
            delays.clock.pass(delays.ofGap);
            return Math.max(0, 3 - Math.abs(day - other.day));
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUniquePair(Visit.class, equal(visit -> visit.patient))
                        .penalize(HardSoftScore.ONE_SOFT, Visit::nearnessTo)
                        .asConstraint("Gap"),
                factory.forEach(Visit.class)
                        .penalize(HardSoftScore.ONE_SOFT, Visit::daysFromWish)
                        .asConstraint("Wish"),
                factory.forEachUniquePair(Visit.class, equal(visit -> visit.day), equal(visit -> visit.nurse))
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Double booking")
            };
        }
    }

    /** Each patient has two visits. */
    static Visits of(int visitCount, int dayCount, int nurseCount, Delays delays) {
        var random = new Random(1);
        var plan = new Visits();
        plan.days = IntStream.range(0, dayCount).boxed().toList();
        plan.nurses = IntStream.range(0, nurseCount).boxed().toList();
        for (int id = 0; id < visitCount; id++) {
            var visit = new Visit();
            visit.id = id;
            visit.patient = id / 2;
            visit.wishedDay = random.nextInt(dayCount);
            visit.delays = delays;
            plan.visits.add(visit);
        }
        return plan;
    }

    /** Feasibly, and with no regard for the soft score. */
    Visits assigned() {
        for (var visit : visits) {
            visit.day = visit.id % days.size();
            visit.nurse = visit.id / days.size();
        }
        return this;
    }

    Visits solve(String xml) {
        var config = Solvers.config(xml)
                .withSolutionClass(Visits.class)
                .withEntityClasses(Visit.class)
                .withConstraintProviderClass(Rules.class);
        visits.get(0).delays.clock = (WorkClock) config.getClock();
        return Solvers.solve(config, this);
    }

    /** On the clock of its last solve. */
    double seconds() {
        return visits.get(0).delays.clock.seconds();
    }
}
