package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Share;
import org.fuzzyconstruction.exam.term.Term;

/** Reads a timetable of ITC2007: "period, room" for each exam in order. We write "-1, -1" for an unplaced exam. */
final class ItcSolution {
    private ItcSolution() {}

    static Schedule read(Path file, Term term, ReadOptions options, Notes notes) {
        var lines = ItcLine.readAll(file, options, notes);
        var schedule = Schedule.empty(term);
        int[] sizes = term.examSizes();
        for (int exam = 0; exam < Math.min(sizes.length, lines.size()); exam++) {
            var line = lines.get(exam);
            line.requireForm("period, room");
            if (!line.fields().equals(List.of("-1", "-1"))) {
                schedule.periodIndices()[exam] =
                        line.number(0, "period", 0, term.periods().size() - 1);
                schedule.shares()
                        .set(
                                exam,
                                List.of(new Share(
                                        line.number(1, "room", 0, term.rooms().size() - 1), sizes[exam])));
            }
        }
        if (lines.size() != sizes.length) {
            throw new BadInputException(
                    "%s, line %d: the timetable has %s, but %s has %s. Each exam needs one line.",
                    file,
                    lines.isEmpty()
                            ? 1
                            : lines.get(Math.min(sizes.length, lines.size() - 1))
                                    .number(),
                    Phrases.count(lines.size(), "line"),
                    term.name(),
                    Phrases.count(sizes.length, "exam"));
        }
        return schedule;
    }
}
