package org.fuzzyconstruction.exam.output;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.check.Evaluation;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Seat;
import org.fuzzyconstruction.exam.term.Term;

/**
 * What the report's script makes the search, the view by room, the door lists and the slips from. Arrays and not
 * objects keep the page small; report-data.js names the fields.
 */
final class ReportData {
    private final Evaluation evaluation;
    private final Schedule schedule;
    private final Term term;
    private final RoomLists roomLists;
    private final int[] sizes;

    ReportData(Evaluation evaluation, RoomLists roomLists) {
        this.evaluation = evaluation;
        this.roomLists = roomLists;
        schedule = evaluation.schedule();
        term = schedule.term();
        sizes = term.examSizes();
    }

    /** Safe inside a script element, where only "&lt;" can end the data early. */
    String json(Optional<RevisionView> revision) throws IOException {
        var data = new LinkedHashMap<String, Object>();
        data.put("periods", term.periods().stream().map(Times::whenText).toList());
        data.put(
                "rooms",
                term.rooms().stream()
                        .map(room -> List.of(
                                room.name(), RoomLists.address(room), room.seats(), new TreeSet<>(room.unavailable())))
                        .toList());
        data.put("exams", IntStream.range(0, sizes.length).mapToObj(this::exam).toList());
        data.put(
                "students",
                IntStream.range(0, term.students().size())
                        .mapToObj(this::student)
                        .toList());
        data.put(
                "arrangements",
                evaluation.specialArrangements().stream()
                        .map(one -> List.of(one.student(), one.exams()))
                        .toList());
        data.put("changes", revision.map(RevisionView::changes).orElse(List.of()));
        data.put("changedDoors", revision.map(RevisionView::doors).orElse(List.of()));
        return new ObjectMapper().writeValueAsString(data).replace("<", "\\u003c");
    }

    private List<Object> student(int index) {
        var student = term.students().get(index);
        int[] exams = schedule.inOrderOfTime(Arrays.stream(student.exams()));
        var seats = Arrays.stream(exams)
                .mapToObj(exam -> roomLists.seatOf(exam, index))
                .toList();
        return List.of(
                student.id(),
                student.name(),
                exams,
                seats.stream().map(seat -> seat.map(Seat::room).orElse(-1)).toList(),
                seats.stream().map(seat -> seat.map(Seat::number).orElse(0)).toList());
    }

    private List<Object> exam(int index) {
        var exam = term.exams().get(index);
        var extraTimes = exam.extraTimes().keySet().stream()
                .sorted()
                .map(id -> List.of(
                        id,
                        Times.extraTimeText(exam, id),
                        Times.lengthText(exam.minutesOf(id)),
                        end(index, exam.minutesOf(id))))
                .toList();
        return List.of(
                exam.code(),
                exam.title(),
                schedule.periodIndices()[index],
                sizes[index],
                Times.lengthText(exam.minutes()),
                end(index, exam.minutes()),
                lastEnd(index, exam.longestMinutes()),
                shares(index),
                extraTimes,
                exam.needsRoom());
    }

    private List<List<Object>> shares(int exam) {
        var entries = roomLists.of(exam);
        return IntStream.range(0, entries.size())
                .mapToObj(i -> List.<Object>of(
                        schedule.sharesOf(exam).get(i).room(),
                        entries.get(i).students(),
                        lastEnd(exam, entries.get(i).longestMinutes())))
                .toList();
    }

    private String end(int exam, int minutes) {
        return schedule.periodOf(exam)
                .map(period -> Times.endText(period, minutes))
                .orElse("");
    }

    private String lastEnd(int exam, int longestMinutes) {
        return schedule.periodOf(exam)
                .flatMap(period -> Times.lastEnd(period, term.exams().get(exam), longestMinutes))
                .map(LocalTime::toString)
                .orElse("");
    }
}
