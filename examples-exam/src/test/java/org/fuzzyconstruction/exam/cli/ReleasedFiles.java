package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.exam.xml.TimetableXml;

/** What must hold of the files that any release wrote. */
final class ReleasedFiles {
    private ReleasedFiles() {}

    static JsonNode feasible(Run run, int penalty) {
        var json = run.expect(0).json();
        assertThat(json.required("feasible").asBoolean()).isTrue();
        assertThat(json.required("penalty").asInt()).isEqualTo(penalty);
        return json;
    }

    static void assertUnchanged(JsonNode json) {
        assertThat(json.required("moved").asInt()).isZero();
        assertThat(json.required("roomChanges")).isEmpty();
    }

    static void assertOpensWhole(Path saved, int penalty) throws IOException {
        feasible(Run.of("evaluate", saved, saved, "--json"), penalty);

        var again = new ByteArrayOutputStream();
        TimetableXml.write(TimetableXml.readPublication(saved), again);
        assertThat(again.toString(StandardCharsets.UTF_8)).isEqualToNormalizingNewlines(Files.readString(saved));
    }

    /** A later version may add columns at the end. */
    static void assertKeepsColumns(Path released, Path out, String... names) throws IOException {
        for (String name : names) {
            assertThat(Files.readAllLines(out.resolve(name)))
                    .zipSatisfy(
                            Files.readAllLines(released.resolve(name)),
                            (now, then) -> assertThat(now + ",").startsWith(then + ","));
        }
    }

    static List<String> events(Path folder) throws IOException {
        return Files.readAllLines(folder.resolve("timetable.ics")).stream()
                .filter(line -> line.startsWith("UID:") || line.startsWith("DTSTART:"))
                .toList();
    }
}
