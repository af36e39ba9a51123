package org.fuzzyconstruction.exam.check;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ObjLongConsumer;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/** The part of an evaluation that looks at each room in each period. */
final class RoomRecount {
    private final Schedule schedule;
    private final Term term;
    private final int[] sizes;
    private final List<String> violations;
    private final ObjLongConsumer<PenaltyPart> charge;

    private record Seated(Exam exam, int students) {}

    RoomRecount(Schedule schedule, int[] sizes, List<String> violations, ObjLongConsumer<PenaltyPart> charge) {
        this.sizes = sizes;
        this.schedule = schedule;
        this.violations = violations;
        this.charge = charge;
        term = schedule.term();
    }

    void check(Period period, List<Integer> exams) {
        var byRoom = new TreeMap<Integer, List<Seated>>();
        for (int index : exams) {
            var exam = term.exams().get(index);
            var shares = schedule.sharesOf(index);
            if (term.rules().isOneRoomEach() && shares.size() != 1) {
                violations.add("Exam %s needs one room, but has %d.".formatted(exam.code(), shares.size()));
            }
            int unseated =
                    sizes[index] - shares.stream().mapToInt(Share::students).sum();
            if (unseated > 0 && !term.rooms().isEmpty() && !term.rules().isOneRoomEach()) {
                violations.add("Exam %s has no seats for %s in %s."
                        .formatted(exam.code(), Phrases.count(unseated, "student"), period));
            }
            shares.stream()
                    .filter(share -> !exam.mayUse(share.room()))
                    .forEach(share -> violations.add("Exam %s may not use room %s."
                            .formatted(exam.code(), schedule.roomOf(share).name())));
            shares.forEach(share -> byRoom.computeIfAbsent(share.room(), key -> new ArrayList<>())
                    .add(new Seated(exam, share.students())));
        }
        byRoom.forEach((room, seated) -> check(period, term.rooms().get(room), seated));
    }

    private void check(Period period, Room room, List<Seated> seated) {
        String codes = Phrases.some(seated.stream().map(one -> one.exam.code()).toList(), 10);
        long needed = seated.stream().mapToLong(Seated::students).sum();
        if (needed > room.seats()) {
            violations.add("Room %s has %s, but in %s its exams (%s) need %d."
                    .formatted(room.name(), Phrases.count(room.seats(), "seat"), period, codes, needed));
        }
        if (!room.isOpenIn(period)) {
            violations.add("Room %s is unavailable in %s, but holds %s.".formatted(room.name(), period, codes));
        }
        for (var one : seated) {
            if (one.exam.isAlone() && seated.size() > 1) {
                violations.add("Exam %s needs room %s to itself, but in %s it holds %s."
                        .formatted(one.exam.code(), room.name(), period, codes));
            }
        }
        long lengths = seated.stream().map(one -> one.exam.minutes()).distinct().count();
        charge.accept(PenaltyPart.MIXED_DURATIONS, (lengths - 1) * term.rules().mixedDurations());
        charge.accept(PenaltyPart.ROOM_PENALTY, (long) seated.size() * room.penalty());
    }
}
