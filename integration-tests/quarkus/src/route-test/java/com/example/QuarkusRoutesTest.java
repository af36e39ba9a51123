package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuarkusRoutesTest {
    @Inject
    SolverManager<Routes, Long> manager;

    @Test
    void theSameXmlSolvesAListVariable() throws Exception {
        assertEquals(
                Routes.OPTIMUM,
                manager.solve(1L, Routes.road()).getFinalBestSolution().getScore());
    }
}
