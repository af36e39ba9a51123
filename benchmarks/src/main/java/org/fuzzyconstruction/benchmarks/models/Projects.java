package org.fuzzyconstruction.benchmarks.models;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.sum;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Projects that share crews and one budget. Each job takes a mode and a start day, and faster modes cost more. The
 * budget is a sum over all modes, so no change of start days can mend it.
 */
@PlanningSolution
public class Projects implements Plan<HardSoftScore> {
    static final Model<HardSoftScore> MODEL = new Model<>(
            "projects with a budget",
            Projects::planted,
            Projects.class,
            List.of(Job.class),
            Constraints.class,
            Model.DEFAULT_CONSTRUCTION);

    private static final int PROJECTS = 6;
    private static final int JOBS_A_PROJECT = 20;
    private static final int CREWS = 3;
    private static final int MODES = 3;
    private static final int SPARE_DAYS_PERCENT = 10;

    @ValueRangeProvider
    List<Integer> days = new ArrayList<>();

    @ProblemFactCollectionProperty
    List<Precedence> precedences = new ArrayList<>();

    @ProblemFactProperty
    Budget budget = new Budget(0);

    /** Each job comes after its predecessors, the order that a first fit needs. */
    @PlanningEntityCollectionProperty
    List<Job> jobs = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    static Projects planted(long seed) {
        var draws = new Draws(seed);
        var portfolio = new Projects();
        var crews = IntStream.range(0, CREWS)
                .mapToObj(id -> new Crew(id, draws.between(8, 12)))
                .toList();
        for (int id = 0; id < PROJECTS * JOBS_A_PROJECT; id++) {
            var job = new Job(id, drawModes(draws.oneOf(crews), draws));
            job.mode = draws.oneOf(job.modes);
            portfolio.addAtEarliest(job, portfolio.drawPredecessors(id, draws));
        }
        int makespan = portfolio.jobs.stream().mapToInt(Job::end).max().orElseThrow();
        IntStream.range(0, makespan * (100 + SPARE_DAYS_PERCENT) / 100).forEach(portfolio.days::add);
        portfolio.budget =
                new Budget(portfolio.jobs.stream().mapToInt(Job::cost).sum());
        return portfolio;
    }

    private static List<Mode> drawModes(Crew crew, Draws draws) {
        int work = draws.between(8, 24);
        return IntStream.rangeClosed(1, MODES)
                .mapToObj(pace -> new Mode(crew, 2 * pace, 1 + work / (2 * pace), work * pace + draws.between(0, 5)))
                .toList();
    }

    /** Jobs are dealt to the projects in turn, so the earlier ones of a project lie at multiples of their number. */
    private List<Job> drawPredecessors(int id, Draws draws) {
        return draws.permutation(4).stream()
                .limit(2)
                .map(back -> id - (back + 1) * PROJECTS)
                .filter(earlier -> earlier >= 0)
                .map(jobs::get)
                .toList();
    }

    private void addAtEarliest(Job job, List<Job> predecessors) {
        predecessors.forEach(predecessor -> precedences.add(new Precedence(predecessor.id, job.id)));
        job.start = predecessors.stream().mapToInt(Job::end).max().orElse(0);
        while (job.shifts().stream().anyMatch(shift -> idleWorkers(shift.crew, shift.day) < shift.workers)) {
            job.start = job.start() + 1;
        }
        jobs.add(job);
    }

    private int idleWorkers(Crew crew, int day) {
        return crew.workers
                - jobs.stream()
                        .filter(job -> job.crew().equals(crew) && job.start() <= day && day < job.end())
                        .mapToInt(job -> job.mode().workers)
                        .sum();
    }

    @Override
    public List<Job> entities() {
        return jobs;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    /** A renewable resource: its workers are there again each day. */
    public record Crew(int id, int workers) {}

    public record Mode(Crew crew, int workers, int days, int cost) {}

    /** What a job takes of a crew on one day. */
    record Shift(Crew crew, int day, int workers) {}

    /** Two jobs, by id. */
    public record Precedence(int before, int after) {}

    public record Budget(int total) {}

    @PlanningEntity
    public static class Job implements Entity {
        @PlanningId
        private int id;

        /** From the slowest and cheapest. */
        @ValueRangeProvider
        List<Mode> modes;

        @PlanningVariable
        @Nullable
        Mode mode;

        @PlanningVariable
        @Nullable
        Integer start;

        /** For Timefold's cloner. */
        Job() {
            this(0, List.of());
        }

        Job(int id, List<Mode> modes) {
            this.id = id;
            this.modes = modes;
        }

        Mode mode() {
            return requireNonNull(mode);
        }

        Crew crew() {
            return mode().crew;
        }

        int cost() {
            return mode().cost;
        }

        int start() {
            return requireNonNull(start);
        }

        int end() {
            return start() + mode().days;
        }

        List<Shift> shifts() {
            return IntStream.range(start(), end())
                    .mapToObj(day -> new Shift(crew(), day, mode().workers))
                    .toList();
        }

        @Override
        public boolean isLeftOut() {
            return mode == null || start == null;
        }

        @Override
        public void unassign() {
            mode = null;
            start = null;
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {earlyStart(factory), tooFewWorkers(factory), overBudget(factory), endDays(factory)
            };
        }

        private static Constraint earlyStart(ConstraintFactory factory) {
            return factory.forEach(Precedence.class)
                    .join(Job.class, equal(Precedence::before, job -> job.id))
                    .join(Job.class, equal((precedence, before) -> precedence.after, job -> job.id))
                    .filter((precedence, before, after) -> after.start() < before.end())
                    .penalize(HardSoftScore.ONE_HARD, (precedence, before, after) -> before.end() - after.start())
                    .asConstraint("Early start");
        }

        private static Constraint tooFewWorkers(ConstraintFactory factory) {
            return factory.forEach(Job.class)
                    .flattenLast(Job::shifts)
                    .groupBy(Shift::crew, Shift::day, sum(Shift::workers))
                    .filter((crew, day, busy) -> busy > crew.workers)
                    .penalize(HardSoftScore.ONE_HARD, (crew, day, busy) -> busy - crew.workers)
                    .asConstraint("Too few workers");
        }

        private static Constraint overBudget(ConstraintFactory factory) {
            return factory.forEach(Job.class)
                    .groupBy(sum(Job::cost))
                    .join(Budget.class)
                    .filter((cost, budget) -> cost > budget.total)
                    .penalize(HardSoftScore.ONE_HARD, (cost, budget) -> cost - budget.total)
                    .asConstraint("Over budget");
        }

        private static Constraint endDays(ConstraintFactory factory) {
            return factory.forEach(Job.class)
                    .penalize(HardSoftScore.ONE_SOFT, Job::end)
                    .asConstraint("End days");
        }
    }
}
