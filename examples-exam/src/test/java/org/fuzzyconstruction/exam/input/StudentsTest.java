package org.fuzzyconstruction.exam.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Schedule;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;
import org.fuzzyconstruction.exam.xml.TimetableXml;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names and extra time, from the enrolments or from a table of students. */
class StudentsTest {
    private final Notes notes = Notes.silent();

    @TempDir
    Path folder;

    private Term read(String file, String rows) {
        Fixtures.write(folder, "enrolments.csv", "student,exam,extra time\n01,A1,\n01,B1,\n02,B1,\n03,A1,10\n");
        Fixtures.write(folder, "exams.csv", "exam,minutes\nA1,60\nB1,60\n");
        Fixtures.write(folder, "periods.csv", Fixtures.csv(Fixtures.weekdays(1)));
        Fixtures.write(folder, file, rows.replace('/', '\n'));
        return new TermReader(ReadOptions.NONE, notes).read(folder);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            extra.csv             | student,extra time/01,25%
            students.csv          | id,name,extraTime/1,Aa,15 min/2,Bb,-
            enrolled students.csv | No,Candidate No,Extra time (%)/1,02,0/2,01,25
            support.csv           | Zork,Qux,Extra time in percent/x,01,25.0
            students.csv          | Student ID,Programme,Extra time/01,BSc,25 %/02,BA,
            """)
    void extraTimeHoldsForAllOfAStudentsExams(String file, String rows) {
        var term = read(file, rows);

        assertThat(term.exams()).extracting(exam -> exam.minutesOf("01")).containsExactly(75, 75);
        assertThat(term.exams().get(1).minutesOf("02")).isEqualTo(60);
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void aCellThatASpreadsheetShowsInPerCentIsAPercentage() throws IOException {
        try (var workbook = new XSSFWorkbook();
                var out = Files.newOutputStream(folder.resolve("support.xlsx"))) {
            var sheet = workbook.createSheet();
            sheet.createRow(0).createCell(0).setCellValue("student");
            sheet.getRow(0).createCell(1).setCellValue("extra time");
            sheet.createRow(1).createCell(0).setCellValue(1);
            var cell = sheet.getRow(1).createCell(1);
            cell.setCellValue(0.25);
            cell.setCellStyle(workbook.createCellStyle());
            cell.getCellStyle().setDataFormat(workbook.createDataFormat().getFormat("0.00%"));
            workbook.write(out);
        }

        assertThat(read("readme.txt", "").exams().get(0).minutesOf("01")).isEqualTo(75);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,extra time/01,25%/99,25%         | not enrolled: 99
            student,extra time/X1,25%                | none of its students is enrolled
            student,extra time/03,25%                | already have another extra time
            student,extra time,own room/01,25%,yes   | "own room" looks like a rule
            student,name,exam/01,Aa,Z9 | not used as enrolments
            student,name,B1/03,Aa,x | "B1" looks like a rule
            student,extra time/01,25%/02,25 | (25) was taken as minutes
            student,name,ET/01,Aa,25% | --column students.extra-time=3
            student,allowance/01,25%                 | student and extra time
            """)
    void whatIsNotKeptGetsAWarning(String rows, String warning) {
        read("support.csv", rows);

        assertThat(notes.warnings()).singleElement().asString().contains("support.csv", warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,extra time/01,25%/1,50%  | line 3: student 1 has another extra time (25%)
            student,extra time/01,25%/,50%   | line 3: the student is empty
            student,extra time/01,yes        | (yes) is not like 25%
            student,extra time/01,1          | (1) is not like 25%
            student,extra time/01,0.25       | (0.25) is not like 25%
            """)
    void refuses(String rows, String message) {
        assertThatThrownBy(() -> read("support.csv", rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            students.csv   | id,name/01,Aa Bb/02,Cc Dd/77,Ee Ff
            list.csv       | Surname,First name,Student No/Bb,Aa,1/Dd,Cc,2
            enrolments.csv | student,name,exam/01,Aa Bb,A1/01,Aa Bb,B1/02,Cc Dd,B1
            enrolments.csv | studentId,studentName,exam,name/01,Aa Bb,A1,Art/01,,B1,Bio/02,Cc Dd,B1,Bio
            """)
    void namesAreReadAndSaved(String file, String rows) throws IOException {
        Path saved = folder.resolve("saved.xml");
        var term = read(file, rows);
        try (var out = Files.newOutputStream(saved)) {
            TimetableXml.write(Schedule.empty(term), out);
        }

        assertThat(saved).content().contains("formatVersion=\"3\"");
        assertThat(Fixtures.read(saved).students()).extracting(Student::name).startsWith("Aa Bb", "Cc Dd");
    }

    @Test
    void anExamsNameIsNoStudents() {
        assertThat(read("enrolments.csv", "student,exam,name/01,A1,Art/01,B1,Bio/02,B1,Biology")
                        .students())
                .allMatch(student -> student.name().isEmpty());
    }

    @Test
    void minutesForEachHourGrowWithTheExam() {
        assertThat(read("support.csv", "student,Extra time (min per hour)/01,15")
                        .exams()
                        .get(0)
                        .extraTimes())
                .containsEntry("01", new ExtraTime(25, true));
    }
}
