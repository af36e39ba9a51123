package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import com.example.exams.Exam;
import com.example.exams.Main;
import com.example.exams.SampleTerm;
import com.example.exams.Timetable;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import org.fuzzyconstruction.FuzzyPhases;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlainTest {
    private static final String RESOURCE = "org/fuzzyconstruction/solverConfig.xml";

    private final PrintStream standardError = System.err;
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();

    @BeforeEach
    void listen() {
        System.setErr(new PrintStream(log, true));
    }

    @AfterEach
    void stopListening() {
        System.setErr(standardError);
    }

    private static SolverConfig fromXml(String resource) {
        return SolverConfig.createFromXmlResource(resource).inherit(Main.solverConfig());
    }

    private static Timetable solve(SolverConfig config) {
        config.setTerminationConfig(new TerminationConfig().withMoveCountLimit(20_000L));
        return SolverFactory.<Timetable>create(config).buildSolver().solve(SampleTerm.create());
    }

    private void assertLogged(String text) {
        assertTrue(log.toString().contains(text), log::toString);
    }

    @Test
    void solvesByOneCall() {
        assertTrue(solve(FuzzyPhases.addTo(Main.solverConfig())).getScore().isFeasible());
        assertLogged("Fuzzy construction ended");
        assertLogged("Annealing ended");
    }

    @Test
    void solvesByTheResourceAndFollowsTheSeed() {
        assertEquals(periodsWithSeed(1), periodsWithSeed(1));
        assertNotEquals(periodsWithSeed(1), periodsWithSeed(2));
        assertLogged("Annealing ended");
    }

    /** Without local search, which follows the seed in any case. */
    private static List<Integer> periodsWithSeed(long seed) {
        var config = fromXml(RESOURCE).withRandomSeed(seed);
        return solve(config.withPhaseList(config.getPhaseConfigList().subList(0, 2))).getExams().stream()
                .map(Exam::getPeriod)
                .toList();
    }

    /** The plugin reads constraints from Timefold's internals, and would still solve if it could not. */
    @Test
    void solvesOnTheTablesAndLeavesTheRestToTimefold() {
        var config = Main.solverConfig().withConstraintProviderClass(PartlyLearnable.class);

        assertTrue(solve(FuzzyPhases.addTo(config)).getScore().isFeasible());
        assertLogged("2 of 3 constraints are on the tables");
    }

    @Test
    void solvesWithAConflictModelThatXmlNames() {
        assertTrue(solve(fromXml("conflictModelConfig.xml")).getScore().isFeasible());
    }

    @Test
    void refusesTheCallAndSaysWhatToUse() {
        var failure = assertThrows(LinkageError.class, () -> FuzzyPhases.addTo(Main.solverConfig()));
        assertTrue(failure.getMessage().startsWith("Use timefold-fuzzy-construction with"), failure::toString);
    }

    @Test
    void refusesTheResourceAndSaysWhatToUse() {
        var failure = assertThrows(LinkageError.class, () -> solve(fromXml(RESOURCE)));
        assertTrue(failure.getMessage().startsWith("Use timefold-fuzzy-construction with"), failure::toString);
    }
}
