package org.fuzzyconstruction.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.contract.Solvers.FIRST_FIT_DECREASING;
import static org.fuzzyconstruction.contract.Solvers.fuzzy;
import static org.fuzzyconstruction.contract.Solvers.solve;
import static org.fuzzyconstruction.contract.Solvers.solveAsserted;

import java.io.IOException;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With XML alone, on three models that are not exams. */
class AgainstFirstFitTest {
    static LongStream seeds() {
        return LongStream.range(0, 5);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void timetablesAFullSchoolWhereFirstFitCannot(long seed) {
        assertThat(solve(School.config(FIRST_FIT_DECREASING), School.planted(seed, 20, 5))
                        .score
                        .isFeasible())
                .isFalse();
        assertThat(solve(School.config(fuzzy("randomSeed", "0")), School.planted(seed, 20, 5))
                        .score
                        .isFeasible())
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void fillsATightRosterWhereFirstFitCannot(long seed) {
        assertThat(solve(Roster.config(FIRST_FIT_DECREASING), Roster.planted(seed, 12, 7, 2))
                        .score
                        .isFeasible())
                .isFalse();
        assertThat(solve(Roster.config(fuzzy()), Roster.planted(seed, 12, 7, 2))
                        .score
                        .isFeasible())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"queen8_8, 10", "school1, 15", "DSJC250.5, 35"})
    void coloursAGraphWhereFirstFitCannot(String graph, int colours) throws IOException {
        assertThat(solve(Colours.config(FIRST_FIT_DECREASING), Colours.dimacs(graph, colours))
                        .score
                        .isFeasible())
                .isFalse();
        assertThat(solve(Colours.config(fuzzy()), Colours.dimacs(graph, colours))
                        .score
                        .isFeasible())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({"queen8_8, 9", "school1, 14", "DSJC250.5, 28"})
    void isNoWorseAtTheFewestKnownColours(String graph, int colours) throws IOException {
        var firstFit = solve(Colours.config(FIRST_FIT_DECREASING), Colours.dimacs(graph, colours)).score;
        assertThat(solve(Colours.config(fuzzy()), Colours.dimacs(graph, colours))
                        .score
                        .hardScore())
                .isGreaterThanOrEqualTo(firstFit.hardScore());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void isNoWorseWhereNothingIsFeasible(long seed) {
        var firstFit = solve(Roster.config(FIRST_FIT_DECREASING), Roster.planted(seed, 5, 3, -5)).score;
        assertThat(solve(Roster.config(fuzzy()), Roster.planted(seed, 5, 3, -5))
                        .score
                        .hardScore())
                .isNegative()
                .isGreaterThanOrEqualTo(firstFit.hardScore());
        var school = School.planted(seed, 6, 3);
        school.timeslots = school.timeslots.subList(0, 5);
        assertThat(solve(School.config(fuzzy()), school).score.hardScore())
                .isNegative()
                .isGreaterThanOrEqualTo(
                        solve(School.config(FIRST_FIT_DECREASING), school).score.hardScore());
    }

    @ParameterizedTest
    @ValueSource(strings = {"LD", "LE", "SD", "LWD", "LCD", "LD+LE", "SD+LE", "SD+LD", "SD+LE+LCD"})
    void everyOrderingPassesFullAssert(String ordering) {
        passesFullAssert(fuzzy("ordering", ordering));
        passesFullAssert(fuzzy("ordering", ordering, "learning", "off"));
    }

    private static void passesFullAssert(String construction) {
        String phases = construction + Solvers.LOCAL_SEARCH.replace("200", "1");
        assertThat(solveAsserted(School.config(phases), School.planted(1, 6, 3))
                        .score
                        .isFeasible())
                .isTrue();
        assertThat(solveAsserted(Roster.config(phases), Roster.planted(1, 4, 3, 2))
                        .score
                        .isFeasible())
                .isTrue();
        assertThat(solveAsserted(Colours.config(phases), Colours.planted(1, 24, 4, 0.5))
                        .score
                        .isFeasible())
                .isTrue();
    }
}
