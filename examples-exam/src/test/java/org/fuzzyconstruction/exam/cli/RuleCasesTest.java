package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.TWO_DAYS;
import static org.fuzzyconstruction.exam.cli.Office.column;
import static org.fuzzyconstruction.exam.cli.Office.sharedCase;
import static org.fuzzyconstruction.exam.cli.Office.term;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A rule is kept, or the office is told that it is not. */
class RuleCasesTest {
    private static final String ENROLMENTS = "student,exam\n1,A1\n2,B1\n3,C1\n3,D1\n";

    @TempDir
    Path folder;

    private static List<String> warnings(Path term, Object... options) {
        var json = Run.of(Stream.concat(Stream.of("check", term, "--json"), Stream.of(options))
                        .toArray())
                .expect(0)
                .json();
        return json.get("warnings").valueStream().map(JsonNode::asText).toList();
    }

    @Test
    void beforeIsKeptAndOtherRulesAreNamed() {
        var term = sharedCase("ignored-rules");

        assertThat(warnings(term))
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"same day\" looks like a rule"),
                        second -> assertThat(second)
                                .contains("\"instructor\" looks like a rule", "--apart-by instructor"));
        assertThat(warnings(term, "--apart-by", "instructor")).hasSize(1);
        Path broken = Fixtures.write(folder, "broken.csv", "exam,period\nEX101,1\nEX102,2\nEX103,1\nEX104,3\n");
        assertThat(Run.of("evaluate", term, broken, "--apart-by", "instructor")
                        .expect(3)
                        .out())
                .contains("EX101 must be after exam EX102", "EX101 must be in another period than exam EX103");
    }

    @Test
    void anInstructorsExamsAreApartUnlessTheyAreOneSitting() {
        var term = term(
                folder,
                "enrolments",
                ENROLMENTS,
                "exams",
                "exam,staff,group\nA1,\"Roe, A;T2\",\nB1,t2,G\nC1,T2,G\nD1,\"Roe, B\",\n");

        var run = Run.solve(term, folder.resolve("out"), "--periods", 2, "--apart-by", "staff")
                .expect(0);

        var periods = column(folder.resolve("out"), "period");
        assertThat(periods.get("A1")).isEqualTo(periods.get("D1")).isNotEqualTo(periods.get("B1"));
        assertThat(run.err()).contains("these groups stay together");
    }

    @Test
    void apartByNeedsItsColumn() {
        var term = term(folder, "enrolments", ENROLMENTS, "periods", TWO_DAYS);
        assertThat(Run.of("check", term, "--apart-by", "staff").expect(2).err()).contains("there is none");
        term(folder, "exams", "exam,minutes\nA1,60\n");
        assertThat(Run.of("check", term, "--apart-by", "staff").expect(2).err()).contains("found no column (staff)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exams      | exam,mustBeMorning~A1,yes            | can hold are group, fixed
            exams      | exam,linked~A1,B1;C1~B1,             | can hold are group, fixed
            exams      | exam,venue~A1,Hall                   | use the columns fixed and rooms
            exams      | exam,roomType~A1,Lab                 | use the columns fixed and rooms
            exams      | exam,extra time~A1,25%               | Move it to the table of
            rooms      | room,seats,exam only~Hall,9,A1       | can hold are unavailable, penalty
            rooms      | room,seats,shut~Hall,9,2027-05-10    | can hold are unavailable, penalty
            periods    | date,start,reserved for~2027-05-10,09:00,A1~2027-05-11,09:00, | can hold are penalty
            enrolments | student,exam,after~1,A1,B1~1,B1,     | Move it to the table of exams
            enrolments | student,exam,wheelchair~1,A1,y~1,B1, | can hold are extra-time
            """)
    void aColumnThatLooksLikeARuleGetsAWarning(String table, String text, String advice) {
        var term = term(folder, "enrolments", ENROLMENTS, "periods", TWO_DAYS, table, text.replace('~', '\n'));

        assertThat(warnings(term)).singleElement().asString().contains(table + ".csv", "looks like a rule", advice);
    }

    @Test
    void aPlainOrEmptyColumnOrOneThatIsSwitchedOffGetsNone() {
        var term = term(
                folder,
                "enrolments",
                ENROLMENTS,
                "periods",
                TWO_DAYS,
                "exams",
                "exam,credits,alias,same day,after\nA1,10,A1,,B1\n");

        assertThat(warnings(term, "--column", "exams.after=none")).isEmpty();
    }

    @Test
    void aFileNamedForRulesGetsAWarning() {
        var term = term(folder, "enrolments", ENROLMENTS, "periods", TWO_DAYS);
        Fixtures.write(term, "examConstraints.json", "{}");
        Fixtures.write(term, "logo.png", "");

        assertThat(warnings(term)).singleElement().asString().contains("examConstraints.json: not used");
    }

    @Test
    void extraTimeOnSomeOfAStudentsRowsGetsAWarning() {
        assertThat(warnings(sharedCase("extra-time-one-row")))
                .singleElement()
                .asString()
                .contains("only some of their exams: S000.");
    }

    @Test
    void threeExamsInADayAreCountedAndNamed() {
        var run = Run.solve(sharedCase("three-in-a-day"), folder).expect(0);

        assertThat(run.err()).contains("1 student has three or more exams in a day: S1.");
        assertThat(run.json().get("threeInADay").asInt()).isOne();
        assertThat(folder.resolve("report.html"))
                .content()
                .containsPattern("(?s)id=\"crowded\".*?>S1</a>.*?id=\"worst\"")
                .doesNotContainPattern("(?s)id=\"crowded\".*>S2</a>.*id=\"worst\"");
    }

    @Test
    void anOfficeReadsNothingOfTheSolver() {
        assertThat(Run.of(
                                "solve",
                                sharedCase("three-in-a-day"),
                                "--out",
                                folder,
                                "--search-time",
                                "10ms",
                                "--improve",
                                "0s")
                        .expect(0)
                        .out())
                .contains("every rule is kept")
                .doesNotContainIgnoringCase("ordering", "construction", "penalty");
    }

    @Test
    void nothingIsDoubtfulInTheSample() {
        assertThat(warnings(Fixtures.SAMPLE)).isEmpty();
    }

    @Test
    void aTableOfStudentsGivesExtraTimeInAllTheirExams() {
        assertThat(Run.solve(sharedCase("extra-time-list"), folder)
                        .expect(0)
                        .json()
                        .get("warnings"))
                .isEmpty();

        assertThat(Office.rows(folder.resolve("timetable-students.csv")))
                .filteredOn(row -> row.get("minutes").equals("150"))
                .extracting(row -> row.get("student"))
                .containsExactly("S001", "S001", "S002", "S002");
    }
}
