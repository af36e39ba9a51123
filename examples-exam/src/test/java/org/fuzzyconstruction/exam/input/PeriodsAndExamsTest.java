package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.fuzzyconstruction.exam.Fixtures;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodsAndExamsTest {
    @TempDir
    Path folder;

    private Term read(String periods, ReadOptions.DateOrder order) {
        Fixtures.write(folder, "enrolments.csv", "student,exam\n1,0042\n");
        Fixtures.write(folder, "periods.csv", "date;start;minutes\n" + periods.replace("//", "\n"));
        return new TermReader(new ReadOptions(null, null, null, Map.of(), null, order, null), Notes.silent())
                .read(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2027-05-17;14:30;90", "17/05/2027;2:30 PM;1:30", "5/17/27;2.30pm;1h30", "17.5.2027;14.30;90 min",
                        "17-May-27;1430;1.5 hours",
                "Monday, May 17th, 2027;14:30:00;90.0", "Mon 17 May 2027;14h30;01:30:00",
                        "2027/5/17 00:00:00;0.6041667;90", "46524;2:30 p.m.;90", "20270517;14:30;90"
            })
    void readsTheCommonSpellings(String row) {
        assertThat(read(row, null).periods())
                .containsExactly(new Period(0, "1", LocalDateTime.of(2027, 5, 17, 14, 30), 90));
    }

    @Test
    void settlesDayAndMonthByAnotherRowOrAnOption() {
        assertThat(read("03/04/2027;9:00;60//13/04/2027;9:00;60", null)
                        .periods()
                        .get(0)
                        .dateText())
                .isEqualTo("2027-04-03");
        assertThat(read("03/04/2027;9:00;60", ReadOptions.DateOrder.MDY)
                        .periods()
                        .get(0)
                        .dateText())
                .isEqualTo("2027-03-04");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            03/04/2027;9:00;60                      | --date-order
            2027-02-30;9:00;60                      | line 2: the date (2027-02-30)
            2027-05-17;25:00;60                     | the time (25:00)
            2027-05-17;2:00;60                      | night or afternoon
            2027-05-17;9:00;2                       | the length (2)
            2027-05-17;9:00;120//2027-05-17;10:00;60 | may not overlap
            """)
    void explainsAFault(String rows, String message) {
        assertThatThrownBy(() -> read(rows, null))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTotalIsNoExam() {
        Fixtures.write(folder, "exams.csv", "exam,minutes\n0042,60\nTotal,60\n");
        assertThatThrownBy(() -> read("2027-05-17;9:00;60", null))
                .hasMessageContaining("line 3: (Total) looks like a sum");
    }

    @Test
    void labelsWithASpaceBetweenThemAreAList() {
        Fixtures.write(folder, "exams.csv", "exam,group,forbidden\n0042,-,1 2\n");
        var term = read(
                IntStream.rangeClosed(10, 22)
                        .mapToObj(day -> "2027-05-" + day + ";9:00;60")
                        .collect(joining("//")),
                null);
        assertThat(term.exams()).containsExactly(new Exam("0042", "", 0, "", Set.of(), Set.of(0, 1)));
    }

    @Test
    void findsAnExamWithoutItsZerosAndPeriodsByLabelDateOrTime() {
        Fixtures.write(folder, "exams.csv", "Course Code,Fixed,Forbidden\n42,2027-05-18 9:00,2027-05-17; 4\n");
        var term = read("2027-05-17;9:00;60//2027-05-17;14:00;60//2027-05-18;9:00;60//2027-05-18;14:00;60", null);
        assertThat(term.exams()).containsExactly(new Exam("0042", "", 0, "", Set.of(2), Set.of(0, 1, 3)));
    }
}
