package org.fuzzyconstruction.exam;

import static java.util.Objects.requireNonNull;

import ai.timefold.solver.persistence.common.api.domain.solution.SolutionFileIO;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.output.OutputFolder;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** For Timefold's benchmarker. Reads any input that needs no options, and writes XML. */
public final class TimetableFileIO implements SolutionFileIO<Timetable> {
    @Override
    public String getInputFileExtension() {
        return "xml";
    }

    @Override
    public Timetable read(File file) {
        Path path = file.toPath();
        return TimetableXml.isXml(path)
                ? Timetable.of(TimetableXml.read(path))
                : Timetable.of(new TermReader(ReadOptions.NONE, Notes.silent()).read(path));
    }

    @Override
    public void write(Timetable timetable, File file) {
        Path folder = requireNonNull(file.toPath().toAbsolutePath().getParent());
        OutputFolder.prepare(folder, List.of(file.getName()), List.of())
                .write(Map.of(file.getName(), out -> TimetableXml.write(timetable.schedule(), out)));
    }
}
