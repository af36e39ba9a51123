package org.fuzzyconstruction.contract;

import java.util.List;
import org.fuzzyconstruction.RoomModel;
import org.fuzzyconstruction.contract.School.Lesson;
import org.fuzzyconstruction.contract.School.Room;

public class LessonModel implements RoomModel<School, Lesson, Integer, Room> {
    @Override
    public List<Lesson> entities(School school) {
        return school.lessons;
    }

    @Override
    public void conflicts(School school, Conflicts<Lesson> conflicts) {
        for (var a : school.lessons) {
            for (var b : school.lessons) {
                if (a.id < b.id && (a.teacher == b.teacher || a.group == b.group)) {
                    conflicts.add(a, b, 1);
                }
            }
        }
    }

    @Override
    public void relations(School school, Relations<Lesson, Integer> relations) {
        for (var lesson : school.lessons) {
            school.prerequisiteOf(lesson).ifPresent(earlier -> relations.after(lesson, earlier));
        }
    }

    /** Large classes should come early. */
    @Override
    public int valueCost(School school, Lesson lesson, Integer timeslot) {
        return lesson.pupils * timeslot;
    }

    @Override
    public String roomVariableName() {
        return "room";
    }

    @Override
    public int size(Lesson lesson) {
        return lesson.pupils;
    }

    @Override
    public long roomCapacity(School school, Integer timeslot, Room room) {
        return room.seats();
    }

    @Override
    public boolean isExclusive(Lesson lesson) {
        return true;
    }

    /** Each empty seat costs a point. */
    @Override
    public int roomCost(School school, Lesson lesson, Room room) {
        return Math.max(0, room.seats() - lesson.pupils);
    }
}
