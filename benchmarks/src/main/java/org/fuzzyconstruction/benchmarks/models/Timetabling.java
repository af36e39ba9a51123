package org.fuzzyconstruction.benchmarks.models;

import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A school's week. Each lesson takes a period and a room, and nearly every room and class is busy in every period. */
@PlanningSolution
public class Timetabling implements Plan<HardSoftScore> {
    static final Model<HardSoftScore> MODEL = new Model<>(
            "timetabling",
            Timetabling::planted,
            Timetabling.class,
            List.of(Lesson.class),
            Constraints.class,
            Model.DEFAULT_CONSTRUCTION);

    private static final int DAYS = 5;
    private static final int PERIODS_A_DAY = 6;
    private static final int ROOMS = 14;
    private static final int CLASSES = 14;
    private static final int TEACHERS = 18;
    private static final double OCCUPANCY = 0.92;

    @ValueRangeProvider
    List<Period> periods = new ArrayList<>();

    @ValueRangeProvider
    List<Room> rooms = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Lesson> lessons = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    static Timetabling planted(long seed) {
        var draws = new Draws(seed);
        var week = new Timetabling();
        for (int room = 0; room < ROOMS; room++) {
            week.rooms.add(new Room(room, draws.between(20, 40)));
        }
        for (int index = 0; index < DAYS * PERIODS_A_DAY; index++) {
            var teachers = draws.permutation(TEACHERS);
            var classes = draws.permutation(CLASSES);
            var period = new Period(index, index / PERIODS_A_DAY, teachers.get(ROOMS));
            week.periods.add(period);
            for (var room : week.rooms) {
                if (draws.chance(OCCUPANCY)) {
                    int pupils = room.seats - draws.between(0, 10);
                    var lesson = new Lesson(week.lessons.size(), teachers.get(room.id), classes.get(room.id), pupils);
                    lesson.period = period;
                    lesson.room = room;
                    week.lessons.add(lesson);
                }
            }
        }
        week.lessons = draws.shuffled(week.lessons);
        return week;
    }

    @Override
    public List<Lesson> entities() {
        return lessons;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Period(int index, int day, int absentTeacher) {}

    public record Room(int id, int seats) {}

    @PlanningEntity(comparatorClass = Difficulty.class)
    public static class Lesson implements Entity {
        @PlanningId
        private int id;

        private int teacher;
        private int schoolClass;
        private int pupils;

        @PlanningVariable
        @Nullable
        Period period;

        @PlanningVariable
        @Nullable
        Room room;

        /** For Timefold's cloner. */
        Lesson() {}

        Lesson(int id, int teacher, int schoolClass, int pupils) {
            this.id = id;
            this.teacher = teacher;
            this.schoolClass = schoolClass;
            this.pupils = pupils;
        }

        Period period() {
            return requireNonNull(period);
        }

        Room room() {
            return requireNonNull(room);
        }

        @Override
        public boolean isLeftOut() {
            return period == null || room == null;
        }

        @Override
        public void unassign() {
            period = null;
            room = null;
        }
    }

    /** A larger lesson fits fewer rooms. */
    public static final class Difficulty implements Comparator<Lesson> {
        @Override
        public int compare(Lesson a, Lesson b) {
            return Integer.compare(a.pupils, b.pupils);
        }
    }

    public static final class Constraints implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                clash(factory, "Room clash", lesson -> lesson.room().id),
                clash(factory, "Teacher clash", lesson -> lesson.teacher),
                clash(factory, "Class clash", lesson -> lesson.schoolClass),
                absentTeacher(factory),
                tooFewSeats(factory),
                sameTeacherTwiceADay(factory),
                emptySeats(factory)
            };
        }

        private static Constraint clash(ConstraintFactory factory, String name, Function<Lesson, Integer> resource) {
            return factory.forEachUniquePair(Lesson.class, equal(Lesson::period), equal(resource))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint(name);
        }

        private static Constraint absentTeacher(ConstraintFactory factory) {
            return factory.forEach(Lesson.class)
                    .filter(lesson -> lesson.teacher == lesson.period().absentTeacher)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Absent teacher");
        }

        private static Constraint tooFewSeats(ConstraintFactory factory) {
            return factory.forEach(Lesson.class)
                    .filter(lesson -> lesson.pupils > lesson.room().seats)
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Too few seats");
        }

        private static Constraint sameTeacherTwiceADay(ConstraintFactory factory) {
            return factory.forEachUniquePair(
                            Lesson.class,
                            equal((Lesson lesson) -> lesson.schoolClass),
                            equal((Lesson lesson) -> lesson.teacher),
                            equal((Lesson lesson) -> lesson.period().day))
                    .penalize(HardSoftScore.ofSoft(10))
                    .asConstraint("Same teacher twice a day");
        }

        private static Constraint emptySeats(ConstraintFactory factory) {
            return factory.forEach(Lesson.class)
                    .filter(lesson -> lesson.pupils < lesson.room().seats)
                    .penalize(HardSoftScore.ONE_SOFT, lesson -> lesson.room().seats - lesson.pupils)
                    .asConstraint("Empty seats");
        }
    }
}
