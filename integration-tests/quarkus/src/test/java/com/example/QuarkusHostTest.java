package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverManager;
import com.example.exams.SampleTerm;
import com.example.exams.Timetable;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;

@QuarkusTest
class QuarkusHostTest {
    @Inject
    SolverManager<Timetable, Long> manager;

    @Test
    void onePropertyRunsBothCommands() throws Exception {
        var log = new ByteArrayOutputStream();
        var handler = new StreamHandler(log, new SimpleFormatter());
        Logger.getLogger("").addHandler(handler);

        var solved = manager.solve(1L, SampleTerm.create()).getFinalBestSolution();

        handler.flush();
        assertTrue(solved.getScore().isFeasible());
        for (String text :
                List.of("Fuzzy construction ended", "2 of 2 constraints are on the tables", "Annealing ended")) {
            assertTrue(log.toString().contains(text), log::toString);
        }
    }
}
