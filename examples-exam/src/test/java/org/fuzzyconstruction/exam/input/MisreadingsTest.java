package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that a reader could get wrong without noticing. Each is read rightly, or refused with advice that works. */
class MisreadingsTest {
    private static final String PERIODS =
            "date,start,minutes/2027-05-10,09:00,90/2027-05-11,09:00,90/2027-05-12,09:00,180";
    private static final String PAIRS = "student,exam/P1,ART1/P1,BIO1/P2,ART1/P2,CHE1/P3,BIO1";
    private static final List<String> EXPECTED = List.of("P1:ART1,BIO1", "P2:ART1,CHE1", "P3:BIO1");

    private final List<String> routine = new ArrayList<>();
    private final Notes notes = new Notes(routine::add);

    @TempDir
    Path folder;

    /** Takes the names and rows of files in turn. Enrolments and periods have defaults. */
    private Term read(ReadOptions options, String... files) {
        Fixtures.write(folder, "enrolments.csv", PAIRS.replace('/', '\n'));
        Fixtures.write(folder, "periods.csv", PERIODS.replace('/', '\n'));
        for (int i = 0; i < files.length; i += 2) {
            Fixtures.write(folder, files[i], files[i + 1].replace('/', '\n'));
        }
        return new TermReader(options, notes).read(folder);
    }

    private Term read(String... files) {
        return read(ReadOptions.NONE, files);
    }

    private static ReadOptions columns(Map<String, String> columns) {
        return new ReadOptions(null, null, null, columns, null, null, null);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID#,SUBJ,COURSE,SECTION #/P1,ART,1,1/P1,BIO,1,2/P2,ART,1,1/P2,CHE,1,1/P3,BIO,1,1",
                "Student ID,Course Code,Module/P1,G1,ART1/P1,G1,BIO1/P2,G2,ART1/P2,G2,CHE1/P3,G2,BIO1",
                "Course,Students/ART1,P1;P2/BIO1,P1;P3/CHE1,P2",
                "Course,Students/ART1,P1,P2/BIO1,P1,P3/CHE1,P2",
                "Course,Students/ART1,\"['P1', 'P2']\"/BIO1,['P1', 'P3']/CHE1,['P2']",
                "Student,ART1,BIO1,CHE1/P1,1,1,0/P2,x,,x/P3,0,1,0",
                "Exam,P1,P2,P3/ART1,1,1,0/BIO1,1,0,1/CHE1,0,1,0",
                "stu_no,Paper Ref./P1,ART1/P1,BIO1/P2,ART1/P2,CHE1/P3,BIO1",
                "# Module,Student (required)/ART1,P1/BIO1,P1/ART1,P2/CHE1,P2/BIO1,P3",
                "Matrikelnummer;Prüfung/P1;ART1/P1;BIO1/P2;ART1/P2;CHE1/P3;BIO1",
                "Öğrenci No,Ders Kodu/P1,ART1/P1,BIO1/P2,ART1/P2,CHE1/P3,BIO1",
                "学号,课程代码/P1,ART1/P1,BIO1/P2,ART1/P2,CHE1/P3,BIO1",
                "# Exported in May, by hand/student,exam/P1,ART1/# resits, to follow/P1,BIO1/P2,ART1/P2,CHE1/P3,BIO1",
                "Student  Name       Exam/P1       Aa Bb      ART1/P1       Aa Bb      BIO1/P2       Cccc, D    ART1/P2       Cccc, D    CHE1/P3                  BIO1",
                "student,exam/P1,ART1/p1,bio 1/P2,art1/0P2,CHE1/P 3,BIO1",
                "Student,Course,Module 1,Module 2/P1,G1,ART1,BIO1/P2,G1,ART1,CHE1/P3,G2,BIO1",
                "Student,Course,Course Code,Class/P1,Art,ART1,7/P1,Biology,BIO1,8/P2,Art,ART1,9/P2,Chemistry,CHE1,6/P3,Biology,BIO1,8"
            })
    void readsTheSameTerm(String rows) {
        assertThat(Fixtures.enrolments(read("enrolments.csv", rows)).stream().map(Codes::loosely))
                .containsExactlyElementsOf(EXPECTED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Course,Students/ART1,120/BIO1,45                               | head counts (120, 45)
            Module,Title,Enrolled/ART1,Art,120/BIO1,Biology,45             | head counts
            ART1,120/BIO1,45/CHE1,45                                       | head counts
            student,exam,Qux/P1,E1,left/P1,E1,right/P2,E2,left             | student P1 has E1 on lines 2 and 3
            student,exam,title/P1,E1,Art/P2,E1,Biology/P2,E2,Chemistry     | E1 has (Art) and (Biology)
            student,course,unit/P1,A1,U1/P1,A2,U2/P2,A1,U3/P2,A2,U2        | ambiguous which column is the exam
            student,ART1,BIO1/P1,1,0/P2,1,1/P3,0,resit/P4,0,1              | --exam-column
            student,Exam 1,Exam 2,Xtra/P1,A1,B1,C1/P2,B1,C1,A1             | "Xtra" seems to hold exams too
            """)
    void refuses(String rows, String message) {
        assertThatThrownBy(() -> read("enrolments.csv", rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theAdviceOfARefusalWorks() {
        String rows = "student,exam,Qux/P1,E1,left/P1,E1,right/P2,E2,left";

        assertThatThrownBy(() -> read("enrolments.csv", rows))
                .hasMessageContainingAll("--exam-column 2+3", "--student-column 1 --exam-column 2");
        assertThat(read(columns(Map.of("enrolments.exam", "2+3")), "enrolments.csv", rows)
                        .exams())
                .hasSize(3);
        assertThat(read(columns(Map.of("enrolments.student", "1", "enrolments.exam", "2")), "enrolments.csv", rows)
                        .exams())
                .hasSize(2);
    }

    @Test
    void codesMayBeKeptApart() {
        String rows = "student,exam/AB100,ART1/ab100,BIO1/AB200,ART1/AB200,BIO1";
        var apart = new ReadOptions(null, null, null, Map.of(), null, null, null, null, true, List.of());

        assertThat(read("enrolments.csv", rows).students()).hasSize(2);
        assertThat(routine)
                .anyMatch(note -> note.contains("(AB100) and (ab100)") && note.contains("--keep-codes-apart"));
        assertThat(read(apart, "enrolments.csv", rows).students()).hasSize(3);
    }

    @Test
    void partsThatAreAllDigitsStayApart() {
        assertThat(read(columns(Map.of("enrolments.exam", "2+3")), "enrolments.csv", "student,a,b/P1,1,11/P1,11,1")
                        .exams())
                .hasSize(2);
    }

    @Test
    void aHeaderInUnknownWordsIsNeverData() {
        var term = read(
                columns(Map.of("enrolments.student", "1", "enrolments.exam", "2")),
                "enrolments.csv",
                "Zork,Blip/Uno,ART1/Uno,BIO1/Dos,ART1/Tres,CHE1/Tres,");

        assertThat(Fixtures.enrolments(term)).containsExactly("Uno:ART1,BIO1", "Dos:ART1", "Tres:CHE1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exams.csv      | Module,Time Allowed (min)/ART1,90/BIO1,180/CHE1,90
            exams.csv      | Module,Qux/ART1,90/BIO1,180/CHE1,90
            exams.csv      | ART1,90/BIO1,180/CHE1,90
            exams.csv      | Subject,Course No,Length (h)/ART,1,1.5/BIO,1,3/CHE,1,1.5
            exams          | ART1 FIRST PAPER, I      1:30 XX/BIO1 SECOND PAPER        3:00 XX/CHE1 THIRD PAPER         1:30 YY
            exams.csv      | 1. Yıl,,/Kod,Ad,Süre/ART1,Bir,90/2. Yıl,,/Kod,Ad,Süre/BIO1,İki,180/CHE1,Üç,90
            enrolments.csv | student,exam,title,minutes/P1,ART1,Art,90/P1,BIO1,Bio,180/P2,ART1,Art,90/P2,CHE1,Che,90
            """)
    void lengthsAreNotLost(String file, String rows) {
        assertThat(read(file, rows).exams()).extracting(Exam::minutes).containsExactly(90, 180, 90);
    }

    @Test
    void aTableOfExamsThatMatchesNothingStopsTheRun() {
        assertThatThrownBy(() -> read("exams.csv", "exam,minutes/X-ART,90/X-BIO,180"))
                .hasMessageContainingAll("no code in it is among the enrolled exams", "ART1", "X-ART");
    }

    @Test
    void warnsWherePeriodsDifferAndNoExamHasALength() {
        read();

        assertThat(notes.warnings())
                .singleElement()
                .asString()
                .contains("from 90 to 180 minutes", "no exam has a length");
    }

    @Test
    void severalTablesOfEnrolmentsAddUpButAListOfProgrammesDoesNot() {
        assertThat(read("late", "student,exam/P4,ART1/P4,DAN1").exams()).hasSize(4);
        assertThat(read("students.csv", "student,course/P1,G1/P2,G1").exams()).hasSize(4);
        assertThat(notes.warnings()).anyMatch(text -> text.contains("students.csv: not used"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Date,Session,Start,End/2027-05-14,AM,09:00,12:00/2027-05-14,PM,14:00,16:00/2027-05-17,AM,09:00,12:00 | 2027-05-14 PM
            Date,Time/14:05:2027,09:00-12:00/14:05:2027,2 - 4 pm/17:05:2027,9am to 12pm                          | 2
            Fecha,Qux/14.5.2027,09:00-12:00/14.5.2027,14:00-16:00/17.5.2027,09:00-12:00                          | 2
            Start,End/2027-05-14 09:00,2027-05-14 12:00/2027-05-14 14:00,2027-05-14 16:00/2027-05-17 09:00,12:00 | 2
            Day,Session,Minutes/Friday,AM,180/Friday,PM,120/Monday,AM,180                                        | Friday PM
            Day,Time/Day 1,9:00-12:00/Day 1,14:00-16:00/Day 4,9:00-12:00                                         | Day 1 14:00-16:00
            Date,Session,Hours/2027-05-14,AM,3/2027-05-14,PM,2/2027-05-17,AM,3                                   | 2027-05-14 PM
            """)
    void periodsKeepTheirDaysAndLengths(String rows, String secondLabel) {
        var periods = read("periods.csv", rows).periods();

        assertThat(periods).extracting(Period::minutes).containsExactly(180, 120, 180);
        assertThat(periods)
                .extracting(period -> period.day() - periods.get(0).day())
                .containsExactly(0L, 0L, 3L);
        assertThat(periods.get(1).label()).isEqualTo(secondLabel);
    }

    @Test
    void oneRoomNumberInTwoBuildingsIsTwoRooms() {
        assertThat(read("rooms.csv", "Building,Room,Seats/North,101,1/South,101,1/South,7,5")
                        .rooms())
                .extracting(Room::name)
                .containsExactly("North 101", "South 101", "7");
        assertThatThrownBy(() -> read("rooms.csv", "Qux,Room,Seats/North,101,1/South,101,1"))
                .hasMessageContaining("--column rooms.building=1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "index,roomNo,classRoomCapacity/1,A1,40/2,A2,25/3,A3,25/4,A4,9",
                "floor,mainExamRoom,maxSeatingCapacity/1,A1,40/7,A2,25/2,A3,25/2,A4,9",
                "id,roomType,capacity/A1,Lab,40/A2,Hall,25/A3,Lab,25/A4,Gym,9",
                "No,code,Qux,seats/1,A1,Lab,40/2,A2,Hall,25/3,A3,Lab,25/4,A4,Hall,9",
                "Zork,room,Blip/1,A1,40/2,A2,25/3,A3,25/4,A4,9",
                "S.No,Room,Seats/1,A1,40/2,A2,25/3,,/4,A3,25/5,A4,9/6/7,,"
            })
    void readsTheSameRooms(String rows) {
        assertThat(read("rooms.csv", rows).rooms())
                .containsExactly(new Room("A1", 40), new Room("A2", 25), new Room("A3", 25), new Room("A4", 9));
    }

    @Test
    void aRowWithOnlyARunningNumberIsPassedOver() {
        assertThat(Fixtures.enrolments(read(
                        "enrolments.csv", "No,student,exam/1,P1,ART1/2,P1,BIO1/3/4,P2,ART1/5,P2,CHE1/6,P3,BIO1/7,,")))
                .isEqualTo(EXPECTED);
        assertThat(routine).anyMatch(note -> note.contains("2 rows with nothing but a running number (lines 4, 8)"));
    }

    @ParameterizedTest
    @CsvSource({"P7, P8, P8", "P7, P8, 2", "0, 1, 1"})
    void aBareIdNamesItsPeriodAndItsExam(String first, String second, String fixed) {
        var term = read(
                "periods.csv",
                "id,date,start/%s,2027-05-10,09:00/%s,2027-05-11,09:00".formatted(first, second),
                "exams.csv",
                "id,fixed/ART1," + fixed);
        assertThat(term.periods()).extracting(Period::label).containsExactly(first, second);
        assertThat(term.exams().get(0).fixed()).containsExactly(1);
    }

    @Test
    void aCoursesLectureAndLabAreOneExamWithOneWarning() {
        var term = read(
                "enrolments.csv",
                "student,meetingType,Qux,exam,title/P1,LEC,L,ART1,Art/P1,LAB,Z,ART1,Art lab/P1,LEC,L,BIO1,Bio/P2,LEC,L,ART1,Art/P2,LEC,L,CHE1,Che/P3,LEC,L,BIO1,Bio");
        assertThat(Fixtures.enrolments(term)).isEqualTo(EXPECTED);
        assertThat(notes.warnings())
                .filteredOn(text -> text.contains("enrolments.csv"))
                .singleElement()
                .asString()
                .contains("\"meetingType\"", "--exam-column 4+2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Std_01,Std_02,Std_03/Std_04,Std_05/Std_06,Std_02,Std_07",
                "ART1,BIO1/BIO1,CHE1/CHE1,ART1,BIO1",
                "ART1/P1/P2/BIO1/P1",
                "exam,Zork,Blip/A1,y,1/A1,n,1/A1,y,1/B1,n,1/B1,y,1/B1,y,1/C1,n,1/C1,y,1/C1,y,1/C1,n,1"
            })
    void anAbsurdReadingIsNeitherChosenNorAdvised(String rows) {
        assertThatThrownBy(() -> read("enrolments.csv", rows))
                .hasMessageContaining("a row for each enrolment")
                .hasMessageNotContaining("-column");
    }

    @ParameterizedTest
    @ValueSource(strings = {"['%s']", "%s"})
    void aCodeMayStandAboveItsList(String list) {
        String rows = IntStream.range(0, 3)
                .mapToObj(exam -> "ART" + exam + "/"
                        + list.formatted(IntStream.range(5 * exam, 5 * exam + 10)
                                .mapToObj(student -> "P" + student)
                                .collect(joining(list.startsWith("[") ? "', '" : ","))))
                .collect(joining("//"));
        assertThat(Fixtures.enrolments(read("enrolments.csv", rows)))
                .hasSize(20)
                .contains("P0:ART0", "P5:ART0,ART1", "P19:ART2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MAIN", "Main.", "\uFF2Dain"})
    void aBuildingKeepsItsRoomsHoweverItIsSpelled(String spelling) {
        var term = read(
                "rooms.csv",
                "room,seats,building/A,9,Main/B,9,%s/C,9,Annexe".formatted(spelling),
                "exams.csv",
                "exam,rooms,fixed/ART1,main,2.0");
        assertThat(term.exams().get(0).rooms()).containsExactlyInAnyOrder(0, 1);
        assertThat(term.exams().get(0).fixed()).containsExactly(1);
    }

    @Test
    void aFailedExportIsNamedAndNoOtherTableStandsIn() {
        assertThatThrownBy(() -> read("enrolments.csv", "", "exams.csv", "exam,minutes/ART1,90"))
                .hasMessageContaining("enrolments.csv: there are no enrolments");
    }

    @Test
    void aPeriodThatAloneLacksALengthGetsAWarning() {
        read("periods.csv", "date,start,minutes/2027-05-10,09:00,90/2027-05-11,09:00,-");
        assertThat(notes.warnings()).singleElement().asString().contains("no length", "period 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            student,Course,Blip       | P%1$d,PRG%2$d,E1%3$d/P%1$d,PRG%2$d,E2%3$d | --student-column 1 --exam-column 3
            Name,Course,Zork,Blip 1,Blip 2 | Aa B%2$d,PRG%2$d,P%1$d,E1%3$d,E2%3$d | --student-column 3 --exam-column 4,5
            Name,Course,Zork,E1,E2,E3 | Aa B%2$d,PRG%3$d,P%1$d,x,,x               | --student-column 3 --exam-column 4,5,6
            """)
    void theFirstAdviceIsAReadingThatFitsTheData(String header, String row, String advice) {
        String rows = IntStream.range(0, 30)
                .mapToObj(student -> row.formatted(100 + student, student % 4, student % 3))
                .collect(joining("/", header + "/", ""));
        assertThatThrownBy(() -> read("enrolments.csv", rows))
                .hasMessageMatching(".*?: with (?:(?!--).)*" + advice + "\\..*");
    }
}
