package org.fuzzyconstruction;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Path ROOT = Path.of("..", "..");
    private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)(?:#([^)]*))?\\)");

    @Test
    void showsTheConflictModelThatTheConsumerProjectsCompile() throws IOException {
        String source = Files.readString(
                ROOT.resolve("integration-tests/conflict-model/src/main/java/com/example/exams/ExamConflicts.java"));
        assertThat(ROOT.resolve("docs/plugin/conflict-model.md"))
                .content(StandardCharsets.UTF_8)
                .contains(source.substring(source.indexOf("public class")));
    }

    @Test
    void showsThePhasesOfTheResource() throws IOException {
        String xml = Files.readString(Path.of("../core/src/main/resources/org/fuzzyconstruction/solverConfig.xml"));
        String phases = xml.substring(xml.indexOf("  <customPhase>"), xml.indexOf("</solver>"));
        assertThat(ROOT.resolve("docs/plugin/setup.md"))
                .content(StandardCharsets.UTF_8)
                .containsIgnoringWhitespaces(phases);
    }

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        try (var docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path page : Stream.concat(
                            docs, Stream.of(ROOT.resolve("README.md"), ROOT.resolve("quickstart/README.md")))
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList()) {
                for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    assertThat(target).as("%s in %s", link.group(), page).exists();
                    if (link.group(2) != null) {
                        assertThat(anchorsOf(target))
                                .as("%s in %s", link.group(), page)
                                .contains(link.group(2));
                    }
                }
            }
        }
    }

    private static List<String> anchorsOf(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
