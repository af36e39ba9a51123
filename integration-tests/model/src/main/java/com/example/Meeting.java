package com.example;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.Comparator;
import java.util.Set;

@PlanningEntity(difficultyComparatorClass = Meeting.ByGuests.class)
public class Meeting {
    private Set<String> guests = Set.of();

    @PlanningVariable
    private Integer hour;

    public Meeting() {}

    public Meeting(Set<String> guests) {
        this.guests = guests;
    }

    public Set<String> getGuests() {
        return guests;
    }

    public Integer getHour() {
        return hour;
    }

    public void setHour(Integer hour) {
        this.hour = hour;
    }

    public int sharedGuests(Meeting other) {
        return (int) guests.stream().filter(other.guests::contains).count();
    }

    public static class ByGuests implements Comparator<Meeting> {
        @Override
        public int compare(Meeting a, Meeting b) {
            return Integer.compare(a.guests.size(), b.guests.size());
        }
    }
}
