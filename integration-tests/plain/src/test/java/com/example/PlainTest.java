package com.example;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainTest {
    private static Solver<Agenda> solver(String resource) {
        var config = SolverConfig.createFromXmlResource(resource)
                .withSolutionClass(Agenda.class)
                .withEntityClasses(Meeting.class)
                .withConstraintProviderClass(AgendaConstraints.class);
        return SolverFactory.<Agenda>create(config).buildSolver();
    }

    @ParameterizedTest
    @ValueSource(strings = {"solverConfig.xml", "conflictModelConfig.xml"})
    void solves(String resource) {
        assertTrue(solver(resource).solve(Agenda.ring()).isSolved());
    }

    @Test
    void refusesThisVersionPlainly() {
        Throwable failure = assertThrows(RuntimeException.class, () -> solver("solverConfig.xml"));
        while (failure.getCause() != null) {
            failure = failure.getCause();
        }
        assertTrue(failure.getMessage().contains("does not support this version of Timefold"), failure.toString());
    }
}
