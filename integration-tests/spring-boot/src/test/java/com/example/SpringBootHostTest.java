package com.example;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import com.example.exams.SampleTerm;
import com.example.exams.Timetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@SpringBootTest
@ExtendWith(OutputCaptureExtension.class)
class SpringBootHostTest {
    @Autowired
    SolverManager<Timetable, Long> manager;

    @Test
    void onePropertyRunsBothCommands(CapturedOutput log) throws Exception {
        var solved = manager.solve(1L, SampleTerm.create()).getFinalBestSolution();

        assertThat(solved.getScore().isFeasible()).isTrue();
        assertThat(log)
                .containsSubsequence(
                        "Fuzzy construction ended", "2 of 2 constraints are on the tables", "Annealing ended");
    }
}
