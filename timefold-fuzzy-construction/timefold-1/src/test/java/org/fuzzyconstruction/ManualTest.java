package org.fuzzyconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path ROOT = Path.of("..", "..");

    @Test
    void showsTheConflictModelThatTheConsumerProjectsCompile() throws IOException {
        String source = Files.readString(
                ROOT.resolve("integration-tests/model/src/main/java/com/example/MeetingConflicts.java"));
        assertThat(ROOT.resolve("docs/conflict-model.md"))
                .content(StandardCharsets.UTF_8)
                .contains(source);
    }

    @Test
    void showsTheRoomModelThatTheTestsRun() throws IOException {
        String source = Files.readString(Path.of("src/test/java/org/fuzzyconstruction/contract/LessonModel.java"));
        assertThat(ROOT.resolve("docs/conflict-model.md"))
                .content(StandardCharsets.UTF_8)
                .contains(source.substring(source.indexOf("public class")));
    }
}
