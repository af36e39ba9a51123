package org.fuzzyconstruction.benchmarks;

import static org.fuzzyconstruction.exam.term.Phrases.decimal;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.benchmarks.models.Roster;
import org.fuzzyconstruction.exam.experiment.Grid;

/** The plugin's phases against the default phases, from ample time to far too little. */
final class Rosters {
    private static final List<Integer> SHIFTS = List.of(1000, 10_000, 30_000, 100_000);
    private static final List<Integer> SECONDS = List.of(1, 10, 30);
    private static final Setting WARM_UP = new Setting(10_000, false, 10);

    private Rosters() {}

    private record Setting(int shifts, boolean startsAssigned, int seconds) {}

    static Grid measure() {
        row(WARM_UP);
        var rows = new ArrayList<List<String>>();
        for (int shifts : SHIFTS) {
            for (boolean startsAssigned : List.of(false, true)) {
                SECONDS.forEach(seconds -> rows.add(row(new Setting(shifts, startsAssigned, seconds))));
            }
        }
        return new Grid(List.of("shifts", "start", "limit", "default", "s", "ours", "s"), rows);
    }

    private static List<String> row(Setting setting) {
        var builtIn = solve(setting, Duel.DEFAULT_PHASES);
        var ours = solve(setting, Duel.PLUGIN);
        var row = List.of(
                String.valueOf(setting.shifts),
                setting.startsAssigned ? "assigned" : "empty",
                String.valueOf(setting.seconds),
                builtIn.result(),
                decimal(builtIn.seconds(), 2),
                ours.result(),
                decimal(ours.seconds(), 2));
        System.err.println(row);
        return row;
    }

    private static Attempt<?> solve(Setting setting, String phasesXml) {
        var model = Roster.model(setting.shifts);
        var problem = setting.startsAssigned ? model.planted().apply(0) : model.unsolved(0);
        return Attempt.of(model, problem, phasesXml, Duration.ofSeconds(setting.seconds), 0);
    }
}
