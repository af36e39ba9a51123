package org.fuzzyconstruction.internal.annealing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.fuzzyconstruction.internal.annealing.move.Move;
import org.fuzzyconstruction.internal.annealing.move.MoveKind;
import org.fuzzyconstruction.internal.annealing.move.SearchSpace;
import org.fuzzyconstruction.internal.annealing.move.SearchState;
import org.fuzzyconstruction.internal.annealing.move.list.Drafts;
import org.fuzzyconstruction.internal.costs.CostTables;
import org.fuzzyconstruction.internal.host.ScoreLevels;
import org.fuzzyconstruction.internal.host.Scorer;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.lists.Plan;
import org.fuzzyconstruction.internal.source.learning.SplitScore;

/**
 * The evaluators and the kinds of move that the walks of one cycle use.
 *
 * @param start the score of the working solution, from which they start
 * @param isOnConflicts whether the conflict model prices alone. They then make only the moves that keep its rules
 * @param lists if their elements may move
 * @param mayUnassign whether the model bears a solution that is not initialised
 * @param former that of the last such cycle
 */
record WalkSetup(
        SearchSpace space,
        Cycle cycle,
        ScoreLevels start,
        boolean isOnConflicts,
        Optional<SplitScore> split,
        Optional<ListTables> lists,
        Scorer scorer,
        boolean mayUnassign,
        boolean isTimed,
        Descent former) {

    WalkSetup {
        // Making it touches Timefold, which only the solver's thread may do.
        split.ifPresent(SplitScore::rest);
    }

    /** Otherwise there is one walk, on the solver's thread. */
    boolean suitsThreads() {
        return !asksTimefold() && (isOnConflicts || !showsMembers());
    }

    private boolean showsMembers() {
        return split.filter(known -> known.tables().showsMembers()).isPresent();
    }

    boolean asksTimefold() {
        var rest = rest();
        // A broken rule is mended far sooner without a look at what that does to the soft score.
        boolean canWait =
                cycle.endsOnceSettled() && isOnHardLevel() && rest.levels().nextSetBit(0) > cycle.level();
        return !isOnConflicts && !rest.isEmpty() && !canWait;
    }

    private SplitScore.Rest rest() {
        var all = new BitSet();
        all.set(0, start.count());
        return split.map(SplitScore::rest)
                .orElse(new SplitScore.Rest(space.numbering().decisions().working()::score, all, all));
    }

    private boolean isOnHardLevel() {
        return cycle.level() < start.hardCount();
    }

    /** Whether the entities that break a hard constraint get moves of their own. */
    private boolean isMending() {
        return !isOnConflicts && isOnHardLevel() && start.at(cycle.level()) < 0;
    }

    /** Whether some of its moves take values away. */
    boolean unassigns() {
        return mayUnassign && (isMending() || lists.isPresent());
    }

    SearchState newState(int[] values) {
        return new SearchState(
                space, values, lists.map(tables -> new Plan(scorer, tables)).orElse(null));
    }

    /** Any thread may ask. */
    Walk newWalk(SearchState state, RandomGenerator random, BooleanSupplier isStopped, Executor solverThread) {
        var evaluators = new ArrayList<Evaluator>();
        var kinds = new ArrayList<MoveKind>();
        if (space.items().isPresent()) {
            var conflicts = new ConflictEvaluator(state, roleOfConflicts(), cycle.level());
            if (isOnConflicts) {
                conflicts.holdOutLightItems(random, isStopped);
            }
            evaluators.add(conflicts);
            kinds.addAll(MoveKind.ofItems(state, conflicts.conflicts()));
        }
        if (!isOnConflicts) {
            split.ifPresent(known ->
                    evaluators.add(new TableEvaluator(state, known, CostTables.Part.WITH_NUMBERS, solverThread)));
            if (showsMembers()) {
                evaluators.add(
                        new TableEvaluator(state, split.orElseThrow(), CostTables.Part.WITH_MEMBERS, solverThread));
            }
            kinds.addAll(MoveKind.ofVariables(state));
        }
        if (asksTimefold()) {
            var timefold = new TimefoldEvaluator(state, scorer, rest(), split.isPresent());
            evaluators.add(state.plan()
                    .<Evaluator>map(plan -> new ListEvaluator(plan, timefold, cycle))
                    .orElse(timefold));
        }
        state.plan()
                .ifPresent(plan -> kinds.addAll(
                        new Drafts(plan, new Move(0)).kinds(mayUnassign, isMending(), new Dice(random.nextLong()))));
        if (mayUnassign && isMending()) {
            kinds.addAll(MoveKind.aimedAtOffenders(state));
        }
        // A user's conflict model may count in other units than the score.
        double largestLevel = isOnConflicts
                ? Double.POSITIVE_INFINITY
                : space.numbering().decisions().working().largestLevel();
        return new Walk(
                state,
                new Mix(kinds, space.partOfLists(), asksTimefold(), isTimed),
                new Pricing(evaluators, cycle, start, largestLevel),
                cycle,
                former,
                random);
    }

    private ConflictEvaluator.Role roleOfConflicts() {
        if (isOnConflicts) {
            return ConflictEvaluator.Role.PRICES;
        }
        return split.isEmpty() && !isOnHardLevel() && start.isFeasible()
                ? ConflictEvaluator.Role.SCREENS
                : ConflictEvaluator.Role.DRAWS;
    }
}
