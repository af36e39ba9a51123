package org.fuzzyconstruction.benchmarks.courses;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.fuzzyconstruction.benchmarks.models.Model;
import org.fuzzyconstruction.exam.term.BadInputException;

/** The competition's files, as models to solve. */
public final class Tracks {
    private Tracks() {}

    /** The {@code .ctt} files of track 3, and then the {@code .tim} files of track 2. */
    public static List<Model<HardSoftScore>> in(Path folder) throws IOException {
        try (var files = Files.list(folder)) {
            var models = files.filter(file -> file.toString().matches(".*\\.(ctt|tim)"))
                    .sorted(Comparator.comparing((Path file) -> file.toString().endsWith(".tim"))
                            .thenComparing(Comparator.naturalOrder()))
                    .map(Tracks::of)
                    .toList();
            if (models.isEmpty()) {
                throw new BadInputException("%s: the folder has no .ctt or .tim file.", folder);
            }
            return models;
        }
    }

    /** Reads the file at once, so that a fault shows before anything is solved. */
    static Model<HardSoftScore> of(Path file) {
        String name = file.getFileName().toString();
        var model = name.endsWith(".ctt")
                ? new Model<HardSoftScore>(
                        name,
                        seed -> CurriculaFile.read(file),
                        Curricula.class,
                        List.of(Curricula.Lecture.class),
                        CurriculaRules.class,
                        Model.DEFAULT_CONSTRUCTION)
                : new Model<HardSoftScore>(
                        name,
                        seed -> EnrolmentsFile.read(file),
                        Enrolments.class,
                        List.of(Enrolments.Event.class),
                        EnrolmentRules.class,
                        Model.DEFAULT_CONSTRUCTION);
        model.unsolved(0);
        return model;
    }
}
