package org.fuzzyconstruction.benchmarks;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.fuzzyconstruction.benchmarks.courses.Tracks;
import org.fuzzyconstruction.exam.TimetableFileIO;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.experiment.Grid;
import org.fuzzyconstruction.exam.solver.SolverClasses;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The plugin's phases against Timefold's default phases, on the three tracks of ITC2007. */
final class Competition {
    /** The best of ten runs by the solver that won tracks 1 and 3, from third-party copies. */
    private static final Map<String, Integer> WINNER = Map.ofEntries(
            Map.entry("comp01.ctt", 5),
            Map.entry("comp02.ctt", 51),
            Map.entry("comp03.ctt", 84),
            Map.entry("comp04.ctt", 37),
            Map.entry("comp05.ctt", 330),
            Map.entry("comp06.ctt", 48),
            Map.entry("comp07.ctt", 20),
            Map.entry("comp-2007-2-1.tim", 571),
            Map.entry("comp-2007-2-2.tim", 993),
            Map.entry("comp-2007-2-3.tim", 164),
            Map.entry("comp-2007-2-4.tim", 310),
            Map.entry("comp-2007-2-5.tim", 5),
            Map.entry("comp-2007-2-6.tim", 0),
            Map.entry("comp-2007-2-7.tim", 6),
            Map.entry("comp-2007-2-8.tim", 0),
            Map.entry("exam_comp_set1.exam", 4370),
            Map.entry("exam_comp_set2.exam", 400),
            Map.entry("exam_comp_set3.exam", 10049),
            Map.entry("exam_comp_set4.exam", 18141),
            Map.entry("exam_comp_set5.exam", 2988),
            Map.entry("exam_comp_set6.exam", 26585));

    private static final int EXAM_SETS = 6;
    private static final int TIMES_AS_LONG_FOR_EXAMS = 4;

    private Competition() {}

    /** Also draws score against time for the instances of track 3. */
    static Grid measure(Path courses, Path exams, int seconds, Path chart) throws IOException {
        var limit = Duration.ofSeconds(seconds);
        // A file that cannot be read or written must show before anything is solved.
        var models = Tracks.in(courses);
        var sets = IntStream.rangeClosed(1, EXAM_SETS)
                .mapToObj(set -> exams.resolve("exam_comp_set%d.exam".formatted(set)))
                .toList();
        sets.forEach(Competition::readExams);
        var folder = chart.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder) || Files.isDirectory(chart)) {
            throw new BadInputException("%s: the chart must be a file in a folder that exists.", chart);
        }
        var results = new ArrayList<Duel>();
        for (var model : models) {
            results.add(Duel.of(model.name(), model::config, () -> model.unsolved(0), limit));
        }
        var ofTrackThree = results.stream()
                .filter(duel -> duel.name().endsWith(".ctt"))
                .map(duel -> new ProgressChart.Panel(
                        duel.name(), List.of(duel.builtIn(), duel.ours()), cost -> (double) cost));
        Files.writeString(
                chart,
                new ProgressChart("Cost of the best feasible timetable", Duel.SIDES, 0, seconds)
                        .draw(ofTrackThree.toList()));
        for (var set : sets) {
            results.add(Duel.of(
                    set.getFileName().toString(),
                    Competition::examConfig,
                    () -> readExams(set),
                    limit.multipliedBy(TIMES_AS_LONG_FOR_EXAMS)));
        }
        var rows = results.stream()
                .map(duel -> List.of(
                        duel.name(),
                        duel.builtIn().result(),
                        duel.ours().result(),
                        Objects.toString(WINNER.get(duel.name()), "")));
        return new Grid(List.of("instance", "Timefold's default", "the plugin's phases", "winner"), rows.toList());
    }

    private static Timetable readExams(Path file) {
        return new TimetableFileIO().read(file.toFile());
    }

    /** The example's constraints, without its conflict model. */
    private static SolverConfig examConfig(String phasesXml) {
        return SolverClasses.PERIODS_AND_ROOMS.fillIn(
                SolverConfig.createFromXmlReader(new StringReader("<solver>%s</solver>".formatted(phasesXml))));
    }
}
