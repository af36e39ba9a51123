package com.example;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

@PlanningSolution
public class Agenda {
    @ValueRangeProvider
    private List<Integer> hours = List.of(9, 10);

    @PlanningEntityCollectionProperty
    private List<Meeting> meetings = new ArrayList<>();

    @PlanningScore
    private HardSoftScore score;

    /** Six meetings in a ring, in an order that leads a first fit into a clash. */
    public static Agenda ring() {
        var agenda = new Agenda();
        for (int place : new int[] {0, 3, 1, 2, 4, 5}) {
            agenda.meetings.add(new Meeting(Set.of("guest " + place, "guest " + (place + 1) % 6)));
        }
        return agenda;
    }

    public List<Integer> getHours() {
        return hours;
    }

    public List<Meeting> getMeetings() {
        return meetings;
    }

    public HardSoftScore getScore() {
        return score;
    }

    public void setScore(HardSoftScore score) {
        this.score = score;
    }

    public boolean isSolved() {
        return score.isFeasible() && meetings.stream().allMatch(meeting -> meeting.getHour() != null);
    }
}
