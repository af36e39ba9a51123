package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverManager;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class SpringBootHostTest {
    @Autowired
    SolverManager<Agenda, Long> manager;

    @Test
    void solvesFromSolverConfigXmlAlone() throws Exception {
        assertTrue(manager.solve(1L, Agenda.ring()).getFinalBestSolution().isSolved());
    }
}
