package com.example;

import java.util.List;
import org.fuzzyconstruction.ConflictModel;

public class MeetingConflicts implements ConflictModel<Agenda, Meeting, Integer> {
    @Override
    public List<Meeting> entities(Agenda agenda) {
        return agenda.getMeetings();
    }

    @Override
    public void conflicts(Agenda agenda, Conflicts<Meeting> conflicts) {
        var meetings = agenda.getMeetings();
        for (int i = 0; i < meetings.size(); i++) {
            for (int j = 0; j < i; j++) {
                int shared = meetings.get(i).sharedGuests(meetings.get(j));
                if (shared > 0) {
                    conflicts.add(meetings.get(i), meetings.get(j), shared);
                }
            }
        }
    }

    @Override
    public int size(Meeting meeting) {
        return meeting.getGuests().size();
    }

    @Override
    public int pairCost(Agenda agenda, Integer hour, Integer otherHour) {
        return Math.abs(hour - otherHour) == 1 ? 1 : 0;
    }
}
