package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuarkusHostTest {
    @Inject
    SolverManager<Agenda, Long> manager;

    @Test
    void solvesFromSolverConfigXmlAlone() throws Exception {
        assertTrue(manager.solve(1L, Agenda.ring()).getFinalBestSolution().isSolved());
    }
}
