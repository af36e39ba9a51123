package org.fuzzyconstruction.contract;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model declares or its rules imply: comparators, the score trend, and rules that a partial solution breaks. */
class DeclaredModelTest {
    private static final String BUILT_IN = "<constructionHeuristic/>";

    private static Tasks oneToASlot(int taskCount, int slotCount) {
        return Tasks.of(taskCount, slotCount, tasks -> HardSoftScore.ofHard(-Tasks.repeats(tasks, task -> task.slot)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"firstFit", "none"})
    void ofEqualValuesTheWeakestIsTaken(String fallback) {
        var plan = Tasks.of(2, 1, tasks -> HardSoftScore.ofHard(-Tasks.repeats(tasks, task -> task.mode)));

        assertThat(solve(Tasks.config(fuzzy("variableName", "mode", "fallback", fallback)), plan.withModes(5)).tasks)
                .extracting(task -> task.mode)
                .containsExactlyInAnyOrder(4, 3);
    }

    @Test
    void aNamedOrderingTakesTheLastOfEquals() {
        assertThat(solve(Tasks.config(fuzzy("ordering", "SD")), oneToASlot(2, 5)).tasks)
                .extracting(task -> task.slot)
                .containsExactly(4, 3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ANY", "ONLY_DOWN"})
    void aLooseProblemTakesAboutTheCalculationsOfAFirstFit(String trend) {
        var builtIn = solve(Tasks.config(BUILT_IN, trend), oneToASlot(20, 100).withModes(5));
        var ours = solve(Tasks.config(fuzzy(), trend), oneToASlot(20, 100).withModes(5));

        assertThat(ours.score).isEqualTo(builtIn.score);
        assertThat(ours.calculations.get()).isLessThan(builtIn.calculations.get() + 10);
    }

    @Test
    void aPassEndsItsSearchForAValueAtTheFirstThatLosesNothing() {
        var solved = solve(
                Tasks.config(fuzzy("ordering", "LD", "fallback", "none", "learning", "off"), "ONLY_DOWN"),
                oneToASlot(5, 400).withModes(30));

        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(solved.calculations.get()).isLessThan(400);
    }

    @Test
    void aHopelessProblemIsGivenUpSoon() {
        var builtIn = solve(Tasks.config(BUILT_IN), oneToASlot(70, 60));
        var ours = solve(Tasks.config(fuzzy()), oneToASlot(70, 60));

        assertThat(ours.score).isEqualTo(HardSoftScore.ofHard(-10));
        assertThat(ours.calculations.get()).isLessThan(20 * builtIn.calculations.get());
    }

    /** Each four tasks must cover three slots, and a slot holds four. Low slots are cheaper. */
    @Test
    void aLeastSpreadMakesNoEntityHopeless() {
        var plan = Tasks.of(24, 6, tasks -> {
            int hard = 0;
            for (var group :
                    tasks.stream().collect(groupingBy(task -> task.number % 6)).values()) {
                hard += Math.max(0, 3 - group.size() + Tasks.repeats(group, task -> task.slot));
            }
            for (var slot :
                    tasks.stream().collect(groupingBy(task -> task.slot)).values()) {
                hard += Math.max(0, slot.size() - 4);
            }
            return HardSoftScore.of(
                    -hard, -tasks.stream().mapToInt(task -> task.slot).sum());
        });

        assertThat(solve(Tasks.config(fuzzy()), plan).score.hardScore()).isZero();
        assertThat(Solvers.logOf(() -> solve(Tasks.config(fuzzy("fallback", "none")), plan)))
                .contains("placed (24), unplaced (0)");
    }

    /** A ring of six that only an alternation suits, in an order that misleads a first fit. */
    @Test
    void aPenaltyForBeingUnassignedHidesNoClash() {
        int[] place = {0, 3, 1, 2, 4, 5};
        var plan = Tasks.of(6, 2, tasks -> {
            long clashes = tasks.stream()
                    .filter(a -> tasks.stream()
                            .anyMatch(b -> place[b.number] == (place[a.number] + 1) % 6 && a.slot.equals(b.slot)))
                    .count();
            return HardSoftScore.ofHard(-5 * (6 - tasks.size()) - (int) clashes);
        });

        assertThat(solve(Tasks.config(BUILT_IN), plan).score.hardScore()).isNegative();
        assertThat(solve(Tasks.config(fuzzy("fallback", "none")), plan).score.hardScore())
                .isZero();
    }

    /** Dear modes are nicer, and a first fit spends the whole budget on the first tasks. */
    @Test
    void aBudgetOverAnotherVariableIsMended() {
        var plan = Tasks.of(12, 20, tasks -> {
            int spent = tasks.stream().mapToInt(task -> 1 + task.mode).sum();
            return HardSoftScore.of(-Math.max(0, spent - 16), spent);
        });

        assertThat(Solvers.logOf(() -> solve(Tasks.config(fuzzy()), plan.withModes(3))))
                .contains("score (0hard/16soft)", "were then moved");
    }

    @Test
    void sizeMayComeFromAnInterfacesDefaultMethod() {
        assertThat(Solvers.logOf(() ->
                        solve(Tasks.config(fuzzy("enrolmentProperty", "size", "ordering", "LE")), oneToASlot(2, 2))))
                .contains("score (0hard/0soft)", "size from the enrolmentProperty (size)");
    }

    @Test
    void followersArePlacedWithTheirLeader() {
        var workshop = Workshop.empty(3, 6, 3, 0);
        IntStream.range(0, 5).forEach(leader -> workshop.addLeader(10 * leader, 2));

        assertThat(Solvers.logOf(() -> solveAsserted(workshop.config(fuzzy()), workshop)))
                .contains("score (0hard", "10 entities follow another");
    }
}
