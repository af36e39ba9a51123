package org.fuzzyconstruction.contract;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.overlapping;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.simple.SimpleScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Timefold sets a shadow only for the values that its entity may take, so no table of pairs can be asked about the others. */
public class OwnRangesTest {
    @PlanningEntity
    public static class Task {
        @PlanningId
        public Integer id;

        @ValueRangeProvider
        public List<Integer> window;

        @PlanningVariable
        public Integer start;

        @ShadowVariable(supplierName = "findEnd")
        public Integer end;

        @ShadowSources("start")
        public Integer findEnd() {
            return start == null ? null : start + 1 + id % 3;
        }
    }

    @PlanningSolution
    public static class Shop {
        @PlanningEntityCollectionProperty
        public List<Task> tasks = new ArrayList<>();

        @PlanningScore
        public SimpleScore score;
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                factory.forEachUniquePair(
                                Task.class,
                                equal(task -> task.id % 4),
                                overlapping(task -> task.start, task -> task.end))
                        .penalize(SimpleScore.ONE)
                        .asConstraint("Overlap")
            };
        }
    }

    @Test
    void anOverlapWithinOwnWindowsIsLearntAsGroups() {
        var shop = new Shop();
        for (int id = 0; id < 40; id++) {
            var task = new Task();
            task.id = id;
            task.window = IntStream.range(id / 2, id / 2 + 6).boxed().toList();
            task.start = id / 2;
            shop.tasks.add(task);
        }
        var config = Solvers.config("")
                .withSolutionClass(Shop.class)
                .withEntityClasses(Task.class)
                .withConstraintProviderClass(Rules.class);

        assertThat(new CountedAnnealing(config, shop, null, true).holdToTimefold(new Random(1)))
                .startsWith("1 of 1 constraints");
    }
}
