package org.fuzzyconstruction.contract.lists;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.annealing;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;
import static org.fuzzyconstruction.contract.Solvers.termination;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.fuzzyconstruction.contract.Solvers;

/** Both commands on drawn list models, with Timefold and a recount as the judges. */
class DrawnListsTest {
    private static final long AMPLE_CALCULATIONS = 5000;
    private static final List<String> CONSTRUCTIONS = List.of(
            fuzzy(),
            fuzzy(),
            fuzzy("repairAssigned", "false"),
            fuzzy("learning", "off"),
            fuzzy("ordering", "LCD+LD"),
            fuzzy("search", "adaptive", "passLimit", "3"),
            fuzzy("search", "grid", "passLimit", "3"));

    @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
    void findTheOptimumOfASmallModel(@ForAll long seed) {
        var problem = Errands.drawn(seed, 5, 3);
        var config = problem.config(termination("moveCountLimit", 30_000) + fuzzy() + annealing());
        var solved = new AtomicReference<Errands>();

        String log = Solvers.logOf(() -> solved.set(solveAsserted(config, problem)));

        assertKeepsTo(Errands.drawn(seed, 5, 3), solved.get());
        assertThat(solved.get().score).isEqualTo(Errands.drawn(seed, 5, 3).optimum());
        assertThat(log).doesNotContain("threw");
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void constructionScoresNoWorseThanTheBuiltInHeuristicAtAnyStop(@ForAll long seed) {
        var random = new SplittableRandom(~seed);
        String limit = termination(
                "scoreCalculationCountLimit",
                2 + (long) Math.pow(AMPLE_CALCULATIONS, Math.min(1, 1.3 * random.nextDouble())));
        var start = Errands.drawn(seed, 20, 4);
        var builtIn = Solvers.solve(start.config(limit + builtInFor(start)), Errands.drawn(seed, 20, 4));

        var ours = solveAsserted(
                start.config(limit + CONSTRUCTIONS.get(random.nextInt(CONSTRUCTIONS.size()))),
                Errands.drawn(seed, 20, 4));

        assertKeepsTo(start, ours);
        if (builtIn.isInitialised()) {
            assertThat(ours.score).isGreaterThanOrEqualTo(builtIn.recount());
        }
    }

    /** The phases that Timefold's default has for construction. */
    static String builtInFor(Errands problem) {
        return problem.couriers.get(0) instanceof Courier.OnShift ? """
                <constructionHeuristic><queuedEntityPlacer><entitySelector id="courier"/>
                  <changeMoveSelector><entitySelector mimicSelectorRef="courier"/><valueSelector variableName="shift"/></changeMoveSelector>
                </queuedEntityPlacer></constructionHeuristic>
                <constructionHeuristic><queuedValuePlacer><valueSelector id="errand" variableName="errands"/>
                  <unionMoveSelector><listChangeMoveSelector>
                    <valueSelector mimicSelectorRef="errand" variableName="errands"/>
                  </listChangeMoveSelector></unionMoveSelector>
                </queuedValuePlacer></constructionHeuristic>""" : "<constructionHeuristic/>";
    }

    @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
    void repairAssignedFalseKeepsEachElementInItsListAndOrder(@ForAll long seed) {
        var start = Errands.drawn(seed, 12, 3);

        var solved = solveAsserted(start.config(fuzzy("repairAssigned", "false")), Errands.drawn(seed, 12, 3));

        assertKeepsTo(start, solved);
        for (int list = 0; list < start.couriers.size(); list++) {
            var before = start.lists().get(list);
            assertThat(solved.lists().get(list).stream().filter(before::contains))
                    .containsExactlyElementsOf(before);
        }
    }

    @Property(tries = 30, seed = "4", shrinking = ShrinkingMode.OFF)
    void eachCommandAloneLeavesAWholeSolution(@ForAll long seed, @ForAll boolean anneals) {
        var start = Errands.drawn(seed, 30, 5);
        var config =
                start.config(termination("moveCountLimit", 3000) + (anneals ? annealing() : fuzzy("fallback", "none")));
        var solved = new AtomicReference<Errands>();

        String log = Solvers.logOf(() -> solved.set(solveAsserted(config, Errands.drawn(seed, 30, 5))));

        assertKeepsTo(start, solved.get());
        assertThat(log).doesNotContain("threw");
    }

    static void assertKeepsTo(Errands start, Errands solved) {
        assertThat(solved.isInitialised()).isTrue();
        assertThat(solved.assigned()).doesNotHaveDuplicates();
        assertThat(solved.score).isEqualTo(solved.recount());
        for (var before : start.couriers) {
            var after = solved.couriers.get(before.id);
            assertThat(after.errands()).allMatch(after::accepts);
            assertThat(solved.lists()
                            .get(before.id)
                            .subList(0, before.isPinned() ? after.errands().size() : before.pinnedCount()))
                    .isEqualTo(start.lists().get(before.id).subList(0, before.pinnedCount()));
        }
    }
}
