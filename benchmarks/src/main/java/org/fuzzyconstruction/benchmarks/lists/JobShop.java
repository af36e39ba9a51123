package org.fuzzyconstruction.benchmarks.lists;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowVariablesInconsistent;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each job's operations follow each other, and each may run on one of two machines. So every list affects the others. */
@PlanningSolution
@SuppressWarnings("NullAway.Init")
public class JobShop {
    private static final int MACHINES = 8;

    @PlanningEntityCollectionProperty
    public List<Machine> machines = new ArrayList<>();

    @PlanningEntityCollectionProperty
    public List<Operation> operations = new ArrayList<>();

    @PlanningScore
    public @Nullable HardSoftLongScore score;

    @PlanningEntity
    public static class Machine {
        @ValueRangeProvider
        public List<Operation> suited = new ArrayList<>();

        @PlanningListVariable
        public List<Operation> queue = new ArrayList<>();
    }

    @PlanningEntity
    public static class Operation {
        public int duration;
        public boolean endsJob;

        /** In its job. */
        public List<Operation> predecessors = new ArrayList<>();

        @InverseRelationShadowVariable(sourceVariableName = "queue")
        public @Nullable Machine machine;

        @PreviousElementShadowVariable(sourceVariableName = "queue")
        public @Nullable Operation previous;

        @ShadowVariable(supplierName = "findEnd")
        public @Nullable Long end;

        @ShadowVariablesInconsistent
        public boolean waitsForItself;

        @ShadowSources({"machine", "previous.end", "predecessors[].end"})
        public @Nullable Long findEnd() {
            long start = previous == null ? 0 : previous.endOrZero();
            for (var predecessor : predecessors) {
                start = Math.max(start, predecessor.endOrZero());
            }
            return machine == null ? null : start + duration;
        }

        long endOrZero() {
            return end == null ? 0 : end;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUnfiltered(Operation.class)
                        .filter(operation -> operation.waitsForItself)
                        .penalize(HardSoftLongScore.ONE_HARD)
                        .asConstraint("Deadlock"),
                factory.forEach(Operation.class)
                        .groupBy(ConstraintCollectors.max(Operation::endOrZero))
                        .penalizeLong(HardSoftLongScore.ofSoft(10), end -> end)
                        .asConstraint("Makespan"),
                factory.forEach(Operation.class)
                        .filter(operation -> operation.endsJob)
                        .penalizeLong(HardSoftLongScore.ONE_SOFT, Operation::endOrZero)
                        .asConstraint("Ends of jobs")
            };
        }
    }

    private static JobShop generate() {
        var random = new Random(1);
        var shop = new JobShop();
        Stream.generate(Machine::new).limit(MACHINES).forEach(shop.machines::add);
        for (int number = 0; number < 15 * MACHINES; number++) {
            var operation = new Operation();
            operation.duration = 1 + random.nextInt(99);
            operation.endsJob = (number + 1) % MACHINES == 0;
            if (number % MACHINES > 0) {
                operation.predecessors.add(shop.operations.get(number - 1));
            }
            random.ints(0, MACHINES)
                    .distinct()
                    .limit(2)
                    .forEach(machine -> shop.machines.get(machine).suited.add(operation));
            shop.operations.add(operation);
        }
        return shop;
    }

    static Scenario scenario() {
        return new Scenario("Job shop", JobShop::generate, List.of(Machine.class, Operation.class), Rules.class);
    }
}
