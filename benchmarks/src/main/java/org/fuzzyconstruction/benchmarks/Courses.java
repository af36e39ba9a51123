package org.fuzzyconstruction.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fuzzyconstruction.benchmarks.courses.Tracks;
import org.fuzzyconstruction.exam.experiment.Grid;

/** The README's XML against Timefold's default phases, on the two course tracks of ITC2007. */
final class Courses {
    /** The best of the winner's ten runs in track 3, and the same solver's in track 2, from third-party copies. */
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
            Map.entry("comp-2007-2-8.tim", 0));

    private Courses() {}

    /** Also draws score against time for the instances of track 3. */
    static Grid measure(Path folder, int seconds, Path chart) throws IOException {
        var limit = Duration.ofSeconds(seconds);
        var rows = new ArrayList<List<String>>();
        var panels = new ArrayList<ProgressChart.Panel>();
        for (var model : Tracks.in(folder)) {
            var builtIn = Race.of(model, Race.DEFAULT, limit);
            var ours = Race.of(model, Race.PLUGIN, limit);
            rows.add(List.of(
                    model.name(), builtIn.result(), ours.result(), Objects.toString(WINNER.get(model.name()), "")));
            if (model.name().endsWith(".ctt")) {
                panels.add(new ProgressChart.Panel(model.name(), builtIn, ours));
            }
        }
        Files.writeString(chart, ProgressChart.draw(panels, seconds));
        return new Grid(List.of("instance", "Timefold's default", "the README's XML", "winner"), rows);
    }
}
