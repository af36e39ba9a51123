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
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.domain.variable.ShadowSources;
import ai.timefold.solver.core.api.domain.variable.ShadowVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Exams of which some must sit with another. A follower takes its period from its leader through a shadow variable, but
 * has its own room and its own clashes. So a period that suits a leader may not suit its followers.
 */
@PlanningSolution
public class Followers implements Plan<HardSoftScore> {
    /** The built-in heuristic takes one entity class a phase. */
    private static final String PHASE = """
            <constructionHeuristic>
              <queuedEntityPlacer>
                <entitySelector id="next">
                  <entityClass>%s</entityClass>
                  <cacheType>PHASE</cacheType>
                  <selectionOrder>SORTED</selectionOrder>
                  <comparatorClass>%s</comparatorClass>
                  <sorterOrder>DESCENDING</sorterOrder>
                </entitySelector>
              </queuedEntityPlacer>
            </constructionHeuristic>""";

    static final Model<HardSoftScore> MODEL = new Model<>(
            "leaders and followers",
            Followers::planted,
            Followers.class,
            List.of(Exam.class, Leader.class, Follower.class),
            Constraints.class,
            PHASE.formatted(Leader.class.getName(), Difficulty.class.getName())
                    + PHASE.formatted(Follower.class.getName(), Difficulty.class.getName()));

    private static final int PERIODS = 20;
    private static final int ROOMS = 8;
    private static final int EXAMS_A_ROOM = 2;
    private static final double SHARE_OF_FOLLOWERS = 0.25;
    private static final double CONFLICT_DENSITY = 0.1;

    @ValueRangeProvider
    List<Period> periods = new ArrayList<>();

    @ValueRangeProvider
    List<Room> rooms = new ArrayList<>();

    @ProblemFactCollectionProperty
    List<Conflict> conflicts = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Exam> exams = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    static Followers planted(long seed) {
        var draws = new Draws(seed);
        var term = new Followers();
        for (int room = 0; room < ROOMS; room++) {
            term.rooms.add(new Room(room, draws.between(60, 200)));
        }
        for (int index = 0; index < PERIODS; index++) {
            var period = new Period(index);
            term.periods.add(period);
            term.fill(period, draws);
        }
        for (var a : term.exams) {
            for (var b : term.exams.subList(0, a.id)) {
                if (!a.period().equals(b.period()) && draws.chance(CONFLICT_DENSITY)) {
                    term.conflicts.add(new Conflict(a.id, b.id, draws.between(1, 10)));
                    a.degree++;
                    b.degree++;
                }
            }
        }
        term.exams = draws.shuffled(term.exams);
        return term;
    }

    private void fill(Period period, Draws draws) {
        var leaders = new ArrayList<Leader>();
        for (var room : rooms) {
            for (int count = 0; count < EXAMS_A_ROOM; count++) {
                Exam exam;
                if (!leaders.isEmpty() && draws.chance(SHARE_OF_FOLLOWERS)) {
                    exam = new Follower(draws.oneOf(leaders));
                } else {
                    var leader = new Leader();
                    leader.period = period;
                    leaders.add(leader);
                    exam = leader;
                }
                exam.id = exams.size();
                exam.students = room.seats / EXAMS_A_ROOM * draws.between(70, 100) / 100;
                exam.room = room;
                exams.add(exam);
            }
        }
    }

    @Override
    public List<Exam> entities() {
        return exams;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Period(int index) {}

    public record Room(int id, int seats) {}

    /** Two exams, by id, and how many students sit both. */
    public record Conflict(int first, int second, int students) {}

    @PlanningEntity
    public abstract static class Exam implements Entity {
        @PlanningId
        int id;

        private int students;
        private int degree;

        @PlanningVariable
        @Nullable
        Room room;

        abstract @Nullable Period periodOrNull();

        Period period() {
            return requireNonNull(periodOrNull());
        }

        Room room() {
            return requireNonNull(room);
        }

        @Override
        public boolean isLeftOut() {
            return periodOrNull() == null || room == null;
        }
    }

    @PlanningEntity
    public static class Leader extends Exam {
        @PlanningVariable
        @Nullable
        Period period;

        @Override
        @Nullable
        Period periodOrNull() {
            return period;
        }

        @Override
        public void unassign() {
            period = null;
            room = null;
        }
    }

    @PlanningEntity
    public static class Follower extends Exam {
        Leader leader;

        @ShadowVariable(supplierName = "leadersPeriod")
        private @Nullable Period period;

        /** For Timefold's cloner, which fills in the fields. */
        @SuppressWarnings("NullAway.Init")
        Follower() {}

        Follower(Leader leader) {
            this.leader = leader;
            period = leader.period;
        }

        @ShadowSources("leader.period")
        public @Nullable Period leadersPeriod() {
            return leader.period;
        }

        @Override
        @Nullable
        Period periodOrNull() {
            return period;
        }

        @Override
        public void unassign() {
            period = null;
            room = null;
        }
    }

    /** By size, then by the exam's own conflicts. */
    public static final class Difficulty implements Comparator<Exam> {
        @Override
        public int compare(Exam a, Exam b) {
            return a.students != b.students
                    ? Integer.compare(a.students, b.students)
                    : Integer.compare(a.degree, b.degree);
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            var placed = factory.forEach(Exam.class).filter(exam -> !exam.isLeftOut());
            var pairs = factory.forEach(Conflict.class)
                    .join(placed, equal(Conflict::first, exam -> exam.id))
                    .join(placed, equal((conflict, first) -> conflict.second, exam -> exam.id));
            return new Constraint[] {clash(pairs), tooFewSeats(placed), twoInARow(pairs)};
        }

        private static Constraint clash(TriConstraintStream<Conflict, Exam, Exam> pairs) {
            return pairs.filter((conflict, a, b) -> a.period().equals(b.period()))
                    .penalize(HardSoftScore.ONE_HARD, (conflict, a, b) -> conflict.students)
                    .asConstraint("Clash");
        }

        private static Constraint tooFewSeats(UniConstraintStream<Exam> placed) {
            return placed.groupBy(Exam::period, Exam::room, sum((Exam exam) -> exam.students))
                    .filter((period, room, students) -> students > room.seats)
                    .penalize(HardSoftScore.ONE_HARD, (period, room, students) -> students - room.seats)
                    .asConstraint("Too few seats");
        }

        private static Constraint twoInARow(TriConstraintStream<Conflict, Exam, Exam> pairs) {
            return pairs.filter((conflict, a, b) -> Math.abs(a.period().index - b.period().index) == 1)
                    .penalize(HardSoftScore.ONE_SOFT, (conflict, a, b) -> conflict.students)
                    .asConstraint("Two in a row");
        }
    }
}
