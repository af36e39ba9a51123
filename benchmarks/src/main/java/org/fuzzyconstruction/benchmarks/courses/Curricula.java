package org.fuzzyconstruction.benchmarks.courses;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.jspecify.annotations.Nullable;

/** Track 3: each lecture of each course takes a period and a room. */
@PlanningSolution
public class Curricula implements Plan<HardSoftScore> {
    @ValueRangeProvider
    List<Period> periods = List.of();

    @ValueRangeProvider
    List<Room> rooms = List.of();

    @ProblemFactCollectionProperty
    List<Membership> memberships = new ArrayList<>();

    @ProblemFactCollectionProperty
    List<Absence> absences = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Lecture> lectures = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    @Override
    public List<Lecture> entities() {
        return lectures;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Room(String name, int seats) {}

    /** It is told from others by identity, which is quicker to hash. */
    public static final class Course {
        final String name;
        final String teacher;
        final int lectures;
        final int leastDays;
        final int students;
        final Set<String> curricula = new HashSet<>();

        Course(String name, String teacher, int lectures, int leastDays, int students) {
            this.name = name;
            this.teacher = teacher;
            this.lectures = lectures;
            this.leastDays = leastDays;
            this.students = students;
        }

        boolean conflictsWith(Course other) {
            return teacher.equals(other.teacher) || !Collections.disjoint(curricula, other.curricula);
        }
    }

    public record Membership(String curriculum, Course course) {}

    public record Absence(Course course, Period period) {}

    @PlanningEntity
    public static class Lecture implements Entity {
        @PlanningId
        int id;

        @Nullable
        Course course;

        @PlanningVariable
        @Nullable
        Period period;

        @PlanningVariable
        @Nullable
        Room room;

        Course course() {
            return requireNonNull(course);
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
}
