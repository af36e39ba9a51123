package com.example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import ai.timefold.solver.core.api.solver.SolverManager;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest
class SpringBootRoutesTest {
    @SpringBootApplication
    static class Application {}

    @Autowired
    SolverManager<Routes, Long> manager;

    @Test
    void theSameXmlSolvesAListVariable() throws Exception {
        assertEquals(
                Routes.OPTIMUM,
                manager.solve(1L, Routes.road()).getFinalBestSolution().getScore());
    }
}
