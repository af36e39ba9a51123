package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.ScheduleReader;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.term.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListsTest {
    @TempDir
    Path folder;

    private XSSFWorkbook workbookOf(Schedule schedule) throws IOException {
        SmallTerm.write(schedule, folder);
        try (var in = Files.newInputStream(folder.resolve("timetable.xlsx"))) {
            return new XSSFWorkbook(in);
        }
    }

    @Test
    void anExamHasItsUsualEndAndItsLast() {
        SmallTerm.write(SmallTerm.schedule(), folder);

        assertThat(folder.resolve("timetable.csv")).hasContent("""
                exam,period,date,start,title,students,rooms,minutes,end,last end,published,published rooms
                ALG,1,2027-05-13,09:00,Algebra,3,Hall (2); Lab (1),90,10:30,10:53,period 1 (2027-05-13 09:00),Hall (2); Lab (1)
                FRE,2,2027-05-13,13:00,French,2,Hall (2),60,14:00,14:15,period 2 (2027-05-13 13:00),Hall (2)
                GER,2,2027-05-13,13:00,German,1,Hall (1),,,,period 2 (2027-05-13 13:00),Hall (1)
                """);
    }

    @Test
    void aStudentHasTheirOwnLengthAndEnd() {
        SmallTerm.write(SmallTerm.schedule(), folder);

        assertThat(folder.resolve("timetable-students.csv")).hasContent("""
                student,exam,period,date,start,title,room,minutes,end,extra time,seat,name,building
                stu-1,ALG,1,2027-05-13,09:00,Algebra,Hall,90,10:30,,1,Aa Bb,
                stu-1,FRE,2,2027-05-13,13:00,French,Hall,75,14:15,15 min,1,Aa Bb,
                stu-1,GER,2,2027-05-13,13:00,German,Hall,,,,3,Aa Bb,
                stu-2,ALG,1,2027-05-13,09:00,Algebra,Hall,90,10:30,,2,,
                stu-3,ALG,1,2027-05-13,09:00,Algebra,Lab,113,10:53,25%,1,,North
                stu-3,FRE,2,2027-05-13,13:00,French,Hall,60,14:00,,2,,
                """);
    }

    @Test
    void onlyTheRoomOfAStudentWithExtraTimeEndsLater() {
        SmallTerm.write(SmallTerm.schedule(), folder);

        assertThat(folder.resolve("timetable-rooms.csv")).hasContent("""
                room,exam,period,date,start,title,students,seats,minutes,end,last end,building
                Hall,ALG,1,2027-05-13,09:00,Algebra,2,4,90,10:30,,
                Hall,FRE,2,2027-05-13,13:00,French,2,4,60,14:00,14:15,
                Hall,GER,2,2027-05-13,13:00,German,1,4,,,,
                Lab,ALG,1,2027-05-13,09:00,Algebra,1,2,90,10:30,10:53,North
                """);
    }

    @Test
    void theWorkbookHasRealDatesFiltersAndAFrozenHeader() throws IOException {
        try (var workbook = workbookOf(SmallTerm.schedule())) {
            var row = workbook.getSheet("Timetable").getRow(1);
            assertThat(List.of(2, 3, 8, 9)).allMatch(column -> DateUtil.isCellDateFormatted(row.getCell(column)));
            assertThat(row.getCell(2).getLocalDateTimeCellValue()).isEqualTo("2027-05-13T00:00");
            assertThat(row.getCell(9).getLocalDateTimeCellValue().toLocalTime()).isEqualTo("10:53");
            assertThat(IntStream.range(0, 4).mapToObj(workbook::getSheetAt))
                    .allMatch(sheet -> sheet.getPaneInformation().isFreezePane())
                    .extracting(sheet -> sheet.getCTWorksheet().getAutoFilter().getRef())
                    .containsExactly("A1:L4", "A1:M7", "A1:L5", "A1:N3");
        }
    }

    @Test
    void theWorkbookListsSpecialArrangements() throws IOException {
        try (var workbook = workbookOf(SmallTerm.schedule())) {
            assertThat(IntStream.of(1, 2).mapToObj(workbook.getSheet("Special arrangements")::getRow))
                    .extracting(row -> row.getCell(0) + " " + row.getCell(1) + " " + row.getCell(10))
                    .containsExactly("stu-1 FRE GER", "stu-1 GER FRE");
        }
    }

    @Test
    void namesStayTextInTheWorkbook() throws IOException {
        try (var workbook = workbookOf(SmallTerm.named(SmallTerm.HOSTILE))) {
            assertThat(IntStream.of(0, 1, 2, 5, 11)
                            .mapToObj(workbook.getSheet("Rooms").getRow(1)::getCell))
                    .allMatch(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(cell -> cell.getStringCellValue())
                    .containsOnly(SmallTerm.HOSTILE);
        }
    }

    @Test
    void theWorkbookReadsBackWithItsDates() {
        var schedule = SmallTerm.schedule();
        SmallTerm.write(schedule, folder);
        var notes = new ArrayList<String>();

        var read = new ScheduleReader(schedule.term(), ReadOptions.NONE, Notes.holdingWarningsBack(notes::add), false)
                .read(folder.resolve("timetable.xlsx"))
                .schedule();

        assertThat(read.periodIndices()).containsExactly(0, 1, 1);
        assertThat(notes)
                .noneMatch(note -> note.contains("is not that of its period") || note.contains("have changed"));
    }

    @Test
    void resultsBesideTheInputAreNotTakenForIt() {
        SmallTerm.write(SmallTerm.schedule(), folder);
        Fixtures.write(folder, "enrolments.csv", "student,exam\n1,A\n1,B\n");
        Fixtures.write(folder, "periods.csv", Fixtures.csv(Fixtures.weekdays(1)));
        var notes = Notes.silent();

        var term = new TermReader(ReadOptions.NONE, notes).read(folder);

        assertThat(Fixtures.enrolments(term)).containsExactly("1:A,B");
        assertThat(term.rooms()).isEmpty();
        assertThat(notes.warnings()).isEmpty();
    }

    @Test
    void eachSheetPrintsOnePageWideWithItsHeaderItsDateAndPageNumbers() throws IOException {
        try (var workbook = workbookOf(SmallTerm.schedule())) {
            assertThat(workbook.getPrintArea(0)).isEqualTo("Timetable!$A$1:$J$4");
            assertThat(workbook).hasSize(4).allSatisfy(sheet -> {
                assertThat(sheet.getFitToPage()).isTrue();
                assertThat(List.of(
                                sheet.getPrintSetup().getFitWidth(),
                                sheet.getPrintSetup().getFitHeight()))
                        .containsExactly((short) 1, (short) 0);
                assertThat(sheet.getRepeatingRows().formatAsString()).isEqualTo("1:1");
                assertThat(sheet.getFooter().getLeft()).matches("Made \\d+ \\w+ \\d{4}, \\d\\d:\\d\\d .+");
                assertThat(sheet.getFooter().getRight()).isEqualTo("Page &P of &N");
            });
        }
    }
}
