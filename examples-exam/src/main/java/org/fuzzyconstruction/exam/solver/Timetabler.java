package org.fuzzyconstruction.exam.solver;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.check.Revision;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.seating.Allotment;
import org.fuzzyconstruction.exam.seating.Parts;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;

/** Solves one term, once. Other threads may watch its progress and stop it. */
public final class Timetabler {
    private static final Duration MENDING_TIME = Duration.ofSeconds(10);
    private static final int MOST_RUNS_ON_PARTS = 3;

    /** Beyond this many pairs of an exam and a room, the solver chooses only periods. */
    private static final long MOST_ROOM_CHOICES = 2_000_000;

    private final Plan plan;
    private final Term term;
    private Duration solveTime = Duration.ZERO;
    private volatile @Nullable SolverRun current;
    private volatile boolean isStopped;
    private volatile String progress = SolverRun.CONSTRUCTION;

    public Timetabler(Plan plan, Term term) {
        this.plan = plan;
        this.term = term;
    }

    /** Rooms are chosen along with periods if that gives a timetable. Otherwise exams are split as their periods require. */
    public Outcome solve() {
        return solveInParts()
                .orElseGet(() -> finish(Timetable.of(term), run -> run.solve(plan), Allotment::of, Optional.empty()));
    }

    /** Makes a published timetable feasible again, and moves as few of its exams and students as it can. */
    public Outcome revise(Draft draft) {
        var order = new SortedTerm(term);
        var sorted = draft.with(order.sort(draft.schedule()));
        var timetable = Timetable.revising(sorted);
        long deadline = System.nanoTime() + MENDING_TIME.toNanos();
        boolean isMended =
                new FewestMoves(new ObstacleFinder(timetable), () -> isStopped || System.nanoTime() > deadline).mend();
        var rest = isMended ? new Plan(Map.of("search", "none"), Duration.ZERO, null) : plan;
        return finish(
                timetable,
                run -> run.revise(rest),
                booked -> order.unsort(Allotment.keeping(sorted, booked)),
                Optional.of(draft));
    }

    /** Ends solving soon, with the best timetable so far. */
    public void stop() {
        isStopped = true;
        Optional.ofNullable(current).ifPresent(SolverRun::stop);
    }

    /** The phase under way and its best cost, for a person to read. */
    public String progress() {
        return progress;
    }

    /** The exams that a run leaves out are split further for the next, as long as that gains. */
    private Optional<Outcome> solveInParts() {
        if (!suitsParts()) {
            return Optional.empty();
        }
        var parts = new Parts(term);
        int fewestLeftOut = Integer.MAX_VALUE;
        for (int turn = 0; turn < MOST_RUNS_ON_PARTS && !isStopped; turn++) {
            var run = begin(Timetable.of(parts.term()));
            var solved = run.solve(plan);
            solveTime = solveTime.plus(run.solveTime());
            PartialTimetable.trim(new ObstacleFinder(solved), run.unplacedIds());
            var schedule = parts.join(solved.asBooked());
            int leftOut = schedule.unplacedCodes().size();
            if (leftOut == 0 || isStopped) {
                return Optional.of(
                        outcome(run, parts::join, new Evaluation(Allotment.of(schedule)), List.of(), Optional.empty()));
            }
            if (leftOut >= fewestLeftOut) {
                break;
            }
            fewestLeftOut = leftOut;
            parts = parts.finer(schedule);
        }
        return Optional.empty();
    }

    /** A user's own phases are written for bookings with one variable. */
    private boolean suitsParts() {
        return !term.rooms().isEmpty()
                && !term.rules().isOneRoomEach()
                && plan.solverConfig() == null
                && (long) term.exams().size() * term.rooms().size() <= MOST_ROOM_CHOICES
                && Impossibilities.of(term).isEmpty();
    }

    /** Leaves out what breaks a hard rule, and says why. */
    private Outcome finish(
            Timetable problem,
            Function<SolverRun, Timetable> solve,
            UnaryOperator<Schedule> withRooms,
            Optional<Draft> draft) {
        var run = begin(problem);
        var solved = solve.apply(run);
        solveTime = solveTime.plus(run.solveTime());
        var evaluation = new Evaluation(withRooms.apply(solved.asBooked()));
        List<String> reasons = List.of();
        if (!evaluation.isFeasible()) {
            var finder = new ObstacleFinder(solved);
            PartialTimetable.trim(finder, run.unplacedIds());
            evaluation = new Evaluation(withRooms.apply(solved.asBooked()));
            var proof = new Impossibilities(finder).find();
            reasons = proof.isEmpty() ? Blockages.explain(finder) : proof;
        }
        return outcome(run, schedule -> schedule, evaluation, reasons, draft);
    }

    private SolverRun begin(Timetable problem) {
        var run = new SolverRun(problem, text -> progress = text);
        current = run;
        if (isStopped) {
            run.stop();
        }
        return run;
    }

    private Outcome outcome(
            SolverRun run,
            UnaryOperator<Schedule> toWhole,
            Evaluation evaluation,
            List<String> reasons,
            Optional<Draft> draft) {
        String lastPhase =
                run.bestByPhase().keySet().stream().reduce(SolverRun.CONSTRUCTION, (earlier, later) -> later);
        var costByPhase = new LinkedHashMap<String, Double>();
        run.bestByPhase().forEach((phase, best) -> {
            if (!phase.equals(lastPhase)) {
                costByPhase.put(phase, new Evaluation(toWhole.apply(best.asBooked())).cost());
            }
        });
        costByPhase.put(lastPhase, evaluation.cost());
        return new Outcome(
                evaluation,
                costByPhase,
                run.construction(),
                solveTime,
                reasons,
                draft.map(known -> Revision.between(known, evaluation.schedule())),
                isStopped);
    }
}
