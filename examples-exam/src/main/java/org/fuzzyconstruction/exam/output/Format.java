package org.fuzzyconstruction.exam.output;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.input.TorontoFiles;
import org.fuzzyconstruction.exam.term.Term;

/** The kind of input, which decides the files that are written. Benchmarks' students have no names, so get no lists. */
public enum Format {
    OFFICE(Outputs.STUDENTS, Outputs.ROOMS, Outputs.WORKBOOK, Outputs.PUBLIC, Outputs.CALENDAR, Outputs.CHANGES),
    TORONTO(Outputs.TORONTO_SOLUTION),
    ITC2007(Outputs.ITC_SOLUTION, Outputs.ROOMS);

    private final List<String> fileNames;

    Format(String... own) {
        fileNames = Stream.concat(Stream.of(Outputs.TIMETABLE, Outputs.SAVED, Outputs.REPORT), Stream.of(own))
                .toList();
    }

    public static Format of(Term term, Path input) {
        return term.rules().isOneRoomEach() ? ITC2007 : TorontoFiles.isToronto(input) ? TORONTO : OFFICE;
    }

    public List<String> fileNames() {
        return fileNames;
    }
}
