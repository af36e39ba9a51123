package org.fuzzyconstruction.contract;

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
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fuzzyconstruction.ConflictModel;

/** School lessons: a timeslot and a room each, with room sizes and some lessons that must follow others. */
@PlanningSolution
public class School {
    @ValueRangeProvider
    public List<Integer> timeslots;

    @ValueRangeProvider
    public List<Room> rooms;

    @PlanningEntityCollectionProperty
    public List<Lesson> lessons = new ArrayList<>();

    @PlanningScore
    public HardSoftScore score;

    public record Room(int number, int seats) {}

    @PlanningEntity(comparatorClass = ByPupils.class)
    public static class Lesson {
        @PlanningId
        public Integer id;

        public int teacher;
        public int group;
        public int pupils;
        public int after = -1;

        @PlanningVariable
        public Integer timeslot;

        @PlanningVariable
        public Room room;
    }

    public static class ByPupils implements Comparator<Lesson> {
        @Override
        public int compare(Lesson a, Lesson b) {
            return a.pupils - b.pupils;
        }
    }

    public static class Rules implements ConstraintProvider {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            return new Constraint[] {
                doubleBooking(factory, "Room", lesson -> lesson.room),
                doubleBooking(factory, "Teacher", lesson -> lesson.teacher),
                doubleBooking(factory, "Group", lesson -> lesson.group),
                factory.forEach(Lesson.class)
                        .filter(lesson -> lesson.pupils > lesson.room.seats())
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Room size"),
                factory.forEach(Lesson.class)
                        .join(Lesson.class, Joiners.equal(later -> later.after, earlier -> earlier.id))
                        .filter((later, earlier) -> later.timeslot <= earlier.timeslot)
                        .penalize(HardSoftScore.ONE_HARD)
                        .asConstraint("Order")
            };
        }

        private static Constraint doubleBooking(
                ConstraintFactory factory, String name, Function<Lesson, Object> resource) {
            return factory.forEachUniquePair(
                            Lesson.class, Joiners.equal(lesson -> lesson.timeslot), Joiners.equal(resource))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint(name);
        }
    }

    /** Knows the teachers and the groups, but neither rooms nor order. */
    public static class Graph implements ConflictModel<School, Lesson, Integer> {
        @Override
        public List<Lesson> entities(School school) {
            return school.lessons;
        }

        @Override
        public void conflicts(School school, Conflicts<Lesson> conflicts) {
            school.lessons.forEach(a -> school.lessons.stream()
                    .filter(b -> a.id < b.id && (a.teacher == b.teacher || a.group == b.group))
                    .forEach(b -> conflicts.add(a, b, 1)));
        }
    }

    Optional<Lesson> prerequisiteOf(Lesson lesson) {
        return lessons.stream().filter(other -> other.id == lesson.after).findFirst();
    }

    static SolverConfig config(String phases) {
        return Solvers.config(phases)
                .withSolutionClass(School.class)
                .withEntityClasses(Lesson.class)
                .withConstraintProviderClass(Rules.class);
    }

    /** Made from a hidden timetable that fills every room in every timeslot. */
    static School planted(long seed, int timeslotCount, int roomCount) {
        var random = new Random(seed);
        var school = new School();
        school.timeslots = IntStream.range(0, timeslotCount).boxed().toList();
        school.rooms = IntStream.range(0, roomCount)
                .mapToObj(number -> new Room(number, number % 2 == 0 ? 30 : 20))
                .toList();
        var teachers = new ArrayList<>(IntStream.range(0, roomCount + 1).boxed().toList());
        var groups = new ArrayList<>(teachers);
        for (int timeslot = 0; timeslot < timeslotCount; timeslot++) {
            Collections.shuffle(teachers, random);
            Collections.shuffle(groups, random);
            for (var room : school.rooms) {
                var lesson = new Lesson();
                lesson.id = school.lessons.size();
                lesson.teacher = teachers.get(room.number());
                lesson.group = groups.get(room.number());
                lesson.pupils = room.seats() - random.nextInt(15);
                lesson.after = timeslot > 0 && random.nextInt(8) == 0 ? random.nextInt(timeslot * roomCount) : -1;
                school.lessons.add(lesson);
            }
        }
        Collections.shuffle(school.lessons, random);
        return school;
    }
}
