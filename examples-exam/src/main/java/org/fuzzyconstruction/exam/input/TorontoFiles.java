package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.enrolment.Enrolments;
import org.fuzzyconstruction.exam.table.Table;
import org.fuzzyconstruction.exam.table.TextFile;
import org.fuzzyconstruction.exam.table.TextTable;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Phrases;

/** Reads the format of Carter, Laporte and Lee (1996): exams in a .crs file, and a student a line in a .stu file. */
public final class TorontoFiles {
    /** The files do not say how many periods there are; these counts are part of the benchmark's definition. */
    private static final Map<String, Integer> STANDARD_PERIODS = Map.ofEntries(
            Map.entry("car-f-92", 32),
            Map.entry("car-s-91", 35),
            Map.entry("ear-f-83", 24),
            Map.entry("hec-s-92", 18),
            Map.entry("kfu-s-93", 20),
            Map.entry("lse-f-91", 18),
            Map.entry("pur-s-93", 42),
            Map.entry("rye-s-93", 23),
            Map.entry("sta-f-83", 13),
            Map.entry("tre-s-92", 23),
            Map.entry("uta-s-92", 35),
            Map.entry("ute-s-92", 10),
            Map.entry("yor-f-83", 21));

    private TorontoFiles() {}

    public static boolean isToronto(Path input) {
        return input.toString().toLowerCase(Locale.ROOT).endsWith(".stu");
    }

    static Optional<Integer> standardPeriods(String name) {
        return Optional.ofNullable(STANDARD_PERIODS.get(name.toLowerCase(Locale.ROOT)));
    }

    /** A student's id is their place in the file, not counting blank lines. */
    static Enrolments read(Path stu, ReadOptions options, Notes notes) {
        var students = TextTable.ofWords(TextFile.open(notes.reading(stu), options.encoding()));
        Path crs = stu.resolveSibling(students.shortName() + (stu.toString().endsWith(".STU") ? ".CRS" : ".crs"));
        var enrolments = readExams(TextTable.ofWords(TextFile.open(notes.reading(crs), options.encoding())));
        var codes = new Codes(enrolments.examCodes());
        var studentCount = new AtomicInteger();
        students.forEach(row -> {
            String student = String.valueOf(studentCount.incrementAndGet());
            for (String code : row.cells()) {
                int exam = codes.find(code)
                        .orElseThrow(() -> row.fault(
                                "the exam (%s) is unknown. Add it to %s or remove it here.", code, crs.getFileName()));
                enrolments.add(student, exam, row);
            }
        });
        if (studentCount.get() == 0) {
            throw new BadInputException("%s: there are no students. Each line lists one student's exams.", stu);
        }
        return enrolments;
    }

    private static Enrolments readExams(Table crs) {
        var enrolments = new Enrolments(true);
        var examCount = new AtomicInteger();
        crs.forEach(row -> {
            if (row.cells().size() != 2 || !row.cell(1).matches("\\d+")) {
                throw row.fault(
                        "expected an exam and its number of students, but found (%s).", Phrases.some(row.cells(), 5));
            }
            if (enrolments.exam(row.name(row.cell(0)), row) != examCount.getAndIncrement()) {
                throw row.fault("the exam (%s) is listed twice. Keep one line.", row.cell(0));
            }
        });
        return enrolments;
    }
}
