package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Period;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EnrolmentsTest {
    private static final List<String> EXPECTED = List.of("001:A1,B2", "002:B2");
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private List<String> read(Path file, Map<String, String> columns) {
        return Fixtures.enrolments(
                new TermReader(new ReadOptions("3", null, null, columns, null, null, null), new Notes(notes::add))
                        .read(file));
    }

    private List<String> read(String text) {
        return read(Fixtures.write(folder, "in.csv", text), Map.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "student,exam\n001,A1\n001,B2\n002,B2",
                "001,A1\n001,B2\n002,B2\n",
                "\uFEFFModule;Name;Student No\r\nA1;x, y;001\r\n\r\n;;\r\nB2;x, y;001\r\nB2;z;002\r\n",
                "Enrolments, May\n\nStudent ID\tCourse Code\n 001 \t A1\u00A0\n001\tB2\n001\tB2\n002\tB2\n",
                "sep=|\nstudent|exam\n001|A1\nstudent|exam\n001|B2\n002|B2",
                "rollNum,coursesEnrolled\n001,A1 B2\n002,B2\n003,",
                "student,exams\n001,\"A1, B2\"\n002,B2",
                "student,exams\n001,A1;B2\n002,B2",
                "student,exams\n001,A1,B2\n002,B2",
                "Student,Exam 1,Exam 2,Year\n001,A1,B2,3\n002,,B2,1",
                "001,A1,B2\n002,B2",
                "Student,Exams,,Programme\n001,A1,B2,BSc\n002,B2,N/A,#N/A",
                "Student ID,Dept,Course No\n001,PHYS,A1\n001,PHYS,B2\n002,CHEM,B2",
                "001 A1 B2\n002 B2",
                "Student ID,Subj Code,Crse Numb\n001,A,1\n001,B,2\n002,B,2"
            })
    void readsEveryLayoutAlike(String text) {
        assertThat(read(text)).isEqualTo(EXPECTED);
        assertThat(notes.get(0))
                .containsIgnoringCase("student")
                .containsIgnoringCase("exam")
                .contains("read as enrolments");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void readsEveryEncodingAndOwnsUpToAGuess(String encoding) throws IOException {
        Path file =
                Files.writeString(folder.resolve("in.csv"), "student,exam\n1,Français\n", Charset.forName(encoding));
        assertThat(read(file, Map.of())).containsExactly("1:Français");
        assertThat(notes.stream().anyMatch(note -> note.contains("--encoding")))
                .isEqualTo(encoding.startsWith("windows"));
    }

    @Test
    void namesAStrayByteRatherThanGarbleTheOtherAccents() throws IOException {
        Path file = Fixtures.write(folder, "in.csv", "student,exam\n1,Français\n");
        Files.writeString(file, "2,Français\n", StandardCharsets.ISO_8859_1, StandardOpenOption.APPEND);
        assertThatThrownBy(() -> read(file, Map.of())).hasMessageContaining("line 3: a character is not UTF-8");
    }

    @Test
    void keepsNamesWithSpacesAndCommasWhole() {
        assertThat(read("student,exam\n1,MATH 101\n2,PHYS 202")).containsExactly("1:MATH 101", "2:PHYS 202");
        assertThat(read("student,exam\n1,\"Law, Ethics\"\n1,Art")).containsExactly("1:Art,Law, Ethics");
        assertThat(read("student,exams\n1,MATH 101 PHYS 202")).containsExactly("1:MATH 101,PHYS 202");
    }

    @Test
    void reportsEveryRowThatItPassesOver() {
        read("May\nstudent,exam\n1,A\n1,A\n2,\n01,A");
        assertThat(String.join("\n", notes))
                .contains(
                        "1 line above the table",
                        "repeated in 2 rows (lines 4, 6)",
                        "1 row with no exam (line 5)",
                        "(1) and (01)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Student ID,Student No,Exam/1,2,A    | ambiguous which column is the student
            Wer,Was/1,A                         | --student-column
            student,exam/1,A/,B                 | line 3: the student is empty
            student,exam/1,A/2,"B/3,C           | line 3: a quotation mark
            student,exams/1,Linear Algebra      | --exam-separator
            student,exam/1.23457E+11,A          | rounded
            student,exam/1,A/1,B,resit          | --exam-column 2
            student,exams/1,BIO101+CHE101       | --exam-separator
            student,exam/1,A/Total,1            | looks like a sum
            student,exam/1,#REF!                | Mend its formula
            student,exam                        | no enrolments
            """)
    void saysWhatIsWrongAndHowToSettleIt(String rows, String message) {
        assertThatThrownBy(() -> read(rows.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void takesColumnsByNameOrNumber() {
        Path file = Fixtures.write(folder, "in.csv", "Was,Wer\nA1,001\nB2,001\nB2,002");
        assertThat(read(file, Map.of("enrolments.student", "wer", "enrolments.exam", "Was")))
                .isEqualTo(EXPECTED);
        assertThat(read(file, Map.of("enrolments.student", "2", "enrolments.exam", "1")))
                .isEqualTo(EXPECTED);
    }

    @Test
    void readsAWorkbookWithNumbersAndDatesInItsCells() throws IOException {
        Path file = folder.resolve("term.xlsx");
        try (var workbook = new XSSFWorkbook();
                var out = Files.newOutputStream(file)) {
            addSheet(workbook, List.of("Student No", "Module"), List.of(7, 123456789012L), List.of("000", "General"));
            addSheet(
                    workbook,
                    List.of("Date", "Start", "Duration"),
                    List.of(46480, 0.375, 0.0625),
                    List.of("m/d/yy", "h:mm AM/PM", "h:mm"));
            workbook.write(out);
        }
        var term = Fixtures.read(file);
        assertThat(Fixtures.enrolments(term)).containsExactly("007:123456789012");
        assertThat(term.periods()).containsExactly(new Period(0, "1", LocalDateTime.of(2027, 4, 3, 9, 0), 90));
    }

    private static void addSheet(
            XSSFWorkbook workbook, List<String> header, List<Number> values, List<String> formats) {
        var sheet = workbook.createSheet();
        var top = sheet.createRow(0);
        var row = sheet.createRow(1);
        for (int column = 0; column < header.size(); column++) {
            top.createCell(column).setCellValue(header.get(column));
            var style = workbook.createCellStyle();
            style.setDataFormat(workbook.createDataFormat().getFormat(formats.get(column)));
            row.createCell(column).setCellValue(values.get(column).doubleValue());
            row.getCell(column).setCellStyle(style);
        }
    }

    @Test
    void aFolderMayHoldOtherFiles() {
        Fixtures.write(folder, "a.csv", "student,exam\n001,A1\n001,B2\n002,B2");
        Fixtures.write(folder, "exam-list.csv", "Exam Code,Name,Duration\nA1,Art,90");
        Fixtures.write(folder, "edited.csv", "exam,period,students\nA1,1,1");
        Fixtures.write(folder, "budget.xlsx", "damaged");
        assertThat(read(folder, Map.of())).isEqualTo(EXPECTED);
        assertThat(String.join("\n", notes))
                .contains("exam-list.csv: read as exams", "edited.csv: not used", "budget.xlsx: not used");
    }

    @Test
    void refusesWhatIsOverALimit() {
        assertThatThrownBy(() -> read(IntStream.rangeClosed(0, 500)
                        .mapToObj(exam -> "1,E" + exam)
                        .collect(joining("\n"))))
                .hasMessageContaining("line 501: over the limit of 500");
        assertThatThrownBy(() -> read(IntStream.rangeClosed(0, 100_000)
                        .mapToObj(exam -> exam + ",E" + exam)
                        .collect(joining("\n"))))
                .hasMessageContaining("100,000 exams");
        assertThatThrownBy(() -> read("student,exam\n1," + "A".repeat(300_000)))
                .hasMessageContaining("characters in a row");
    }

    @Test
    void loadsTheTwoOfficesFilesUnedited() {
        var reader = new TermReader(new ReadOptions("39", null, null, Map.of(), null, null, null), Notes.silent());
        var uwi = reader.read(Fixtures.shared("data/office/uwi"));
        assertThat(List.of(uwi.exams().size(), uwi.students().size(), (int) uwi.seats()))
                .containsExactly(685, 12_008, 1469);
        assertThat(uwi.exams()).noneMatch(exam -> exam.title().isEmpty());
        var wide = reader.read(Fixtures.shared("data/office/wide"));
        assertThat(List.of(
                        wide.exams().size(),
                        wide.students().size(),
                        wide.rooms().size()))
                .containsExactly(81, 2823, 18);
    }
}
