package com.example;

import static org.junit.jupiter.api.Assertions.assertTrue;

import ai.timefold.solver.core.api.solver.SolverManager;
import com.example.exams.SampleTerm;
import com.example.exams.Timetable;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(ConflictModelTest.Profile.class)
class ConflictModelTest {
    public static class Profile implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("quarkus.timefold.solver-config-xml", "conflictModelConfig.xml");
        }
    }

    @Inject
    SolverManager<Timetable, Long> manager;

    @Test
    void aUsersClassIsFoundByName() throws Exception {
        assertTrue(manager.solve(1L, SampleTerm.create())
                .getFinalBestSolution()
                .getScore()
                .isFeasible());
    }
}
