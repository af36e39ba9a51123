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
import java.util.BitSet;
import java.util.List;
import org.fuzzyconstruction.benchmarks.models.Plan;
import org.jspecify.annotations.Nullable;

/** Track 2: each event takes one of 45 periods, and a room. */
@PlanningSolution
public class Enrolments implements Plan<HardSoftScore> {
    static final int DAYS = 5;
    static final int HOURS = 9;

    @ValueRangeProvider
    List<Period> periods = Period.week(DAYS, HOURS);

    @ValueRangeProvider
    List<Room> rooms = List.of();

    @ProblemFactCollectionProperty
    List<Order> orders = new ArrayList<>();

    @ProblemFactCollectionProperty
    List<Attendance> attendances = new ArrayList<>();

    @PlanningEntityCollectionProperty
    List<Event> events = new ArrayList<>();

    @PlanningScore
    private @Nullable HardSoftScore score;

    @Override
    public List<Event> entities() {
        return events;
    }

    @Override
    public @Nullable HardSoftScore score() {
        return score;
    }

    public record Room(int number) {}

    public record Attendance(int student, int event) {}

    /** Of two events, by their ids. */
    public record Order(int earlier, int later) {}

    @PlanningEntity
    public static class Event implements Entity {
        @PlanningId
        int id;

        BitSet students = new BitSet();
        BitSet suitableRooms = new BitSet();
        BitSet availablePeriods = new BitSet();

        @PlanningVariable
        @Nullable
        Period period;

        @PlanningVariable
        @Nullable
        Room room;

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
