package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fuzzyconstruction.exam.cli.Office.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Random changes to a term and its timetable, held to a plain comparison of the files before and after. */
class RevisionsInARowTest {
    private static final List<String> DETAILS = List.of("date", "start", "end", "room", "building", "seat");
    private static final Pattern EVENT = Pattern.compile("(?s)UID:(\\S+).*?SUMMARY:(\\w+)( \\(cancelled\\))?");

    private Path folder;

    @BeforeTry
    void makeFolder() throws IOException {
        folder = Files.createTempDirectory("revisions");
    }

    @AfterTry
    void removeFolder() throws IOException {
        try (var files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    @Property(seed = "1", tries = 6, shrinking = ShrinkingMode.OFF)
    void theListIsTheDifferenceOfTheRowsAndSeatsAndEventsStay(@ForAll long seed) throws IOException {
        var random = new Random(seed);
        var office = new DrawnOffice(random);
        Path before = folder.resolve("out0");
        assertThat(Run.solve(office.export(folder.resolve("in0")), before).status())
                .isIn(0, 3);
        for (int revision = 1; revision <= 4; revision++) {
            int changes = random.nextInt(5);
            IntStream.range(0, changes).forEach(change -> office.change());
            boolean isEdited = changes > 0 && random.nextInt(3) == 0;
            Path from = handOver(before, folder.resolve("from" + revision), isEdited, random);
            Path after = folder.resolve("out" + revision);

            var run = Run.solve(office.export(folder.resolve("in" + revision)), after, "--from", from);

            assertThat(run.status()).as(run.err()).isIn(0, 3);
            assertThat(listed(after)).as(run.err()).isEqualTo(difference(told(before), told(after)));
            assertSeatsAreSound(office, told(after));
            assertEventsStay(before, after);
            if (!isEdited) {
                assertSeatsStay(office, told(before), told(after));
            }
            if (changes == 0
                    && run.status() == 0
                    && told(before).values().stream()
                            .noneMatch(row -> row.get(0).isEmpty())) {
                assertThat(told(after)).isEqualTo(told(before));
            }
            if (revision == 2) {
                Run.solve(office.export(folder.resolve("shuffled")), folder.resolve("again"), "--from", from);
                assertThat(told(folder.resolve("again"))).isEqualTo(told(after));
            }
            before = after;
        }
    }

    /** The workbook and the XML go alone. An edit gives the first exam the period of the last. */
    private static Path handOver(Path published, Path to, boolean isEdited, Random random) throws IOException {
        Files.createDirectory(to);
        int kind = random.nextInt(isEdited ? 2 : 3);
        var names = List.of(
                        List.of("timetable.csv", "timetable-students.csv", "timetable.ics"),
                        List.of("timetable.xlsx"),
                        List.of("timetable.xml"))
                .get(kind);
        for (String name : names) {
            Files.copy(published.resolve(name), to.resolve(name));
        }
        Path file = to.resolve(names.get(0));
        String period = rows(published.resolve("timetable.csv")).stream()
                .map(row -> row.get("period"))
                .max(Comparator.naturalOrder())
                .orElseThrow();
        if (isEdited && kind == 0) {
            Files.writeString(file, Files.readString(file).replaceFirst("\n(\\w+),\\d*,", "\n$1," + period + ","));
        } else if (isEdited) {
            try (var in = Files.newInputStream(published.resolve(names.get(0)));
                    var workbook = new XSSFWorkbook(in);
                    var out = Files.newOutputStream(file)) {
                workbook.getSheet("Timetable").getRow(1).createCell(1).setCellValue(period);
                workbook.write(out);
            }
        }
        return file;
    }

    private static String keyOf(Map<String, String> row) {
        return row.get("student") + " " + row.get("exam").toUpperCase(Locale.ROOT);
    }

    private static Map<String, List<String>> told(Path folder) {
        return rows(folder.resolve("timetable-students.csv")).stream()
                .collect(Collectors.toMap(
                        RevisionsInARowTest::keyOf,
                        row -> DETAILS.stream().map(row::get).toList()));
    }

    private static Map<String, List<List<String>>> listed(Path folder) {
        return rows(folder.resolve("timetable-changes.csv")).stream()
                .peek(row -> assertThat(row.get("name")).isEqualTo("Name of " + row.get("student")))
                .collect(Collectors.toMap(
                        RevisionsInARowTest::keyOf,
                        row -> Stream.of("old ", "new ")
                                .map(side -> DETAILS.stream()
                                        .map(detail -> row.get(side + detail))
                                        .toList())
                                .toList()));
    }

    private static Map<String, List<List<String>>> difference(
            Map<String, List<String>> before, Map<String, List<String>> after) {
        var none = Collections.nCopies(DETAILS.size(), "");
        return Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(key -> !Objects.equals(before.get(key), after.get(key)))
                .collect(Collectors.toMap(
                        key -> key, key -> List.of(before.getOrDefault(key, none), after.getOrDefault(key, none))));
    }

    private static void assertSeatsAreSound(DrawnOffice office, Map<String, List<String>> told) {
        var seated = told.values().stream().filter(row -> !row.get(0).isEmpty()).toList();
        assertThat(seated).allMatch(row -> Integer.parseInt(row.get(5)) <= office.seatsIn(row.get(3)));
        assertThat(seated.stream().map(row -> List.of(row.get(0), row.get(3), row.get(5))))
                .doesNotHaveDuplicates();
    }

    private static void assertSeatsStay(
            DrawnOffice office, Map<String, List<String>> before, Map<String, List<String>> after) {
        before.forEach((key, old) -> {
            var now = after.get(key);
            if (now != null
                    && !old.get(0).isEmpty()
                    && now.get(0).equals(old.get(0))
                    && Integer.parseInt(old.get(5)) <= office.seatsIn(old.get(3))) {
                assertThat(List.of(now.get(3), now.get(5))).as(key).containsExactly(old.get(3), old.get(5));
            }
        });
    }

    /** Each event of the earlier file is in the later one, and is cancelled unless its exam has a period. */
    private static void assertEventsStay(Path before, Path after) throws IOException {
        var placed = rows(after.resolve("timetable.csv")).stream()
                .filter(row -> !row.get("period").isEmpty())
                .map(row -> row.get("exam").toUpperCase(Locale.ROOT))
                .toList();
        var events = EVENT.matcher(Files.readString(after.resolve("timetable.ics")))
                .results()
                .toList();
        assertThat(events)
                .allMatch(
                        event -> placed.contains(event.group(2).toUpperCase(Locale.ROOT)) == (event.group(3) == null));
        assertThat(identifiers(after)).containsAllEntriesOf(identifiers(before));
    }

    private static Map<String, String> identifiers(Path folder) throws IOException {
        return EVENT.matcher(Files.readString(folder.resolve("timetable.ics")))
                .results()
                .collect(Collectors.toMap(event -> event.group(2).toUpperCase(Locale.ROOT), event -> event.group(1)));
    }
}
