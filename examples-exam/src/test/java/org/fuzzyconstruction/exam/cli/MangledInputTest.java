package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.fuzzyconstruction.exam.Fixtures;

/** However a file is damaged, it either loads or gets a message. */
class MangledInputTest {
    private static final List<String> SCRAPS = List.of(
            "\"",
            ",",
            ";",
            "\n",
            "\t",
            "\0",
            "é",
            "%s",
            "-1",
            "99999999999999999999",
            "<",
            "&",
            " ",
            "/",
            ":",
            "=",
            "\uFEFF",
            "exam",
            "");
    private static final Map<String, String> FILES = Map.of(
            "term/enrolments.csv", "Student ID,Exams\n001,A1 B2\n002,\"B2,C3\"\n",
            "term/periods.csv", "date,start,minutes,period\n17/05/2027,9:00 am,2h,P1\n18 May 2027,14:00,90,P2\n",
            "term/rooms.csv", "room,seats\nHall,\"1,200\"\n",
            "term/exams.csv", "exam,title,minutes,group,fixed,forbidden\nA1,Art,1:30,G,P1,2027-05-18\nC3,,,G,,\n",
            "timetable.csv", "exam,period,date,start\nA1,P1,2027-05-17,09:00\nB2,P2,,\nC3,P1,,\n",
            "t.stu", "01 02\n02\n",
            "t.crs", "01 1\n02 2\n",
            "t.sol", "1 0\n2 1\n");

    private static Path folder;

    @BeforeContainer
    static void writeFiles() throws IOException {
        folder = Files.createTempDirectory("mangled");
        Files.createDirectory(folder.resolve("term"));
        FILES.forEach((name, text) -> Fixtures.write(folder, name, text));
        Run.solve(folder.resolve("term"), folder.resolve("out")).expect(0);
    }

    @AfterContainer
    static void deleteFiles() throws IOException {
        try (var files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    @Property(seed = "1", tries = 500)
    void anyFileLoadsOrGetsAMessage(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var names = Stream.concat(
                        FILES.keySet().stream().sorted(), Stream.of("out/timetable.xml", "out/timetable.xlsx"))
                .toList();
        String name = names.get(Math.floorMod(random.nextLong(), names.size()));
        Path file = folder.resolve(name);
        byte[] original = Files.readAllBytes(file);
        Files.write(file, mangle(original, random));
        try {
            var run = name.startsWith("t.")
                    ? Run.of("evaluate", folder.resolve("t.stu"), folder.resolve("t.sol"), "--periods", 2)
                    : Run.of(
                            "evaluate",
                            folder.resolve("term"),
                            name.startsWith("out") ? file : folder.resolve("timetable.csv"));
            assertThat(run.status()).as(run.err()).isIn(0, 2, 3);
            assertThat(run.err().isBlank()).isEqualTo(run.status() != 2);
            assertThat(run.err()).doesNotContain("\tat ");
        } finally {
            Files.write(file, original);
        }
    }

    private static byte[] mangle(byte[] original, Random random) {
        var bytes = new StringBuilder(new String(original, StandardCharsets.ISO_8859_1));
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(bytes.length() + 1);
            String scrap = random.nextInt(5) == 0
                    ? Character.toString(random.nextInt(256))
                    : new String(
                            SCRAPS.get(random.nextInt(SCRAPS.size())).getBytes(StandardCharsets.UTF_8),
                            StandardCharsets.ISO_8859_1);
            bytes.replace(at, at + (random.nextInt(10) == 0 ? bytes.length() : random.nextInt(4)), scrap);
        }
        return bytes.toString().getBytes(StandardCharsets.ISO_8859_1);
    }
}
