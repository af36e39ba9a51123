package org.fuzzyconstruction.benchmarks;

import java.time.Duration;
import org.fuzzyconstruction.benchmarks.routes.Instance;

/** The contenders on the routing instances. */
enum RouteSolver {
    BUILT_IN("Timefold's default"),
    MORE_MOVES("Timefold with more moves"),
    JSPRIT("jsprit"),
    OURS("the plugin's phases");

    /** Ruin and recreate is slow, so it has the weight that Timefold's manual suggests. */
    private static final String SUBLISTS_AND_RUIN = """
            <constructionHeuristic/>
            <localSearch><unionMoveSelector>
              <unionMoveSelector>
                <fixedProbabilityWeight>100</fixedProbabilityWeight>
                <listChangeMoveSelector/><listSwapMoveSelector/><kOptListMoveSelector/>
                <subListChangeMoveSelector/><subListSwapMoveSelector/>
              </unionMoveSelector>
              <listRuinRecreateMoveSelector><fixedProbabilityWeight>1</fixedProbabilityWeight></listRuinRecreateMoveSelector>
            </unionMoveSelector></localSearch>""";

    final String label;

    RouteSolver(String label) {
        this.label = label;
    }

    /** jsprit has no prizes. */
    boolean canModel(Instance instance) {
        return this != JSPRIT || !instance.hasPrizes();
    }

    Routed solve(Instance instance, Duration limit) {
        return switch (this) {
            case BUILT_IN -> Routed.byTimefold(Duel.DEFAULT_PHASES, instance, limit);
            case MORE_MOVES -> Routed.byTimefold(SUBLISTS_AND_RUIN, instance, limit);
            case JSPRIT -> canModel(instance) ? JspritSolver.solve(instance, limit) : Routed.UNFINISHED;
            case OURS -> Routed.byTimefold(Duel.PLUGIN, instance, limit);
        };
    }
}
