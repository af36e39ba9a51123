package org.fuzzyconstruction.contract;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoft.HardMediumSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Shift rostering: each shift has its own range of employees, who may be away and have a limit on their hours. */
@PlanningSolution
public class Roster {
    @ProblemFactCollectionProperty
    public List<Employee> employees;

    @PlanningEntityCollectionProperty
    public List<Shift> shifts = new ArrayList<>();

    @PlanningScore
    public HardMediumSoftScore score;

    public record Employee(int number, int dayOff, int mostHours) {}

    @PlanningEntity(comparatorClass = ByLength.class)
    public static class Shift {
        @PlanningId
        public Integer id;

        public int start;
        public int hours;

        @ValueRangeProvider
        public List<Employee> qualified;

        @PlanningVariable
        public Employee employee;
    }

    public static class ByLength implements Comparator<Shift> {
        @Override
        public int compare(Shift a, Shift b) {
            return a.hours - b.hours;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUniquePair(
                                Shift.class,
                                Joiners.equal(shift -> shift.employee),
                                Joiners.overlapping(shift -> shift.start, shift -> shift.start + shift.hours))
                        .penalize(HardMediumSoftScore.ONE_HARD)
                        .asConstraint("Overlap"),
                factory.forEach(Shift.class)
                        .filter(shift -> shift.start / 24 == shift.employee.dayOff())
                        .penalize(HardMediumSoftScore.ONE_HARD)
                        .asConstraint("Day off"),
                factory.forEach(Shift.class)
                        .groupBy(shift -> shift.employee, ConstraintCollectors.sum((Shift shift) -> shift.hours))
                        .filter((employee, hours) -> hours > employee.mostHours())
                        .penalize(HardMediumSoftScore.ONE_HARD, (employee, hours) -> hours - employee.mostHours())
                        .asConstraint("Hours")
            };
        }
    }

    static SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(Roster.class)
                .withEntityClasses(Shift.class)
                .withConstraintProviderClass(Rules.class);
    }

    /** Made from a hidden roster of two shifts a day, in which each employee has the given hours to spare. */
    static Roster planted(long seed, int employeeCount, int days, int spareHours) {
        var random = new Random(seed);
        var roster = new Roster();
        roster.employees = IntStream.range(0, employeeCount)
                .mapToObj(number -> new Employee(number, number % days, 12 * (days - 1) + spareHours))
                .toList();
        for (var owner : roster.employees) {
            IntStream.range(0, days).filter(day -> day != owner.dayOff()).forEach(day -> {
                int start = 24 * day + random.nextInt(6);
                int hours = 4 + random.nextInt(5);
                roster.add(start, hours, owner, random);
                roster.add(start + hours + random.nextInt(4), 12 - hours, owner, random);
            });
        }
        Collections.shuffle(roster.shifts, random);
        return roster;
    }

    private void add(int start, int hours, Employee owner, Random random) {
        var shift = new Shift();
        shift.id = shifts.size();
        shift.start = start;
        shift.hours = hours;
        shift.qualified = employees.stream()
                .filter(employee -> employee == owner || random.nextBoolean())
                .toList();
        shifts.add(shift);
    }
}
