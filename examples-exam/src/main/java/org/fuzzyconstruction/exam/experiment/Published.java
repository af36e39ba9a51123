package org.fuzzyconstruction.exam.experiment;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;

/** Figures from Tables 5 to 10 of Asmuni, Burke, Garibaldi and McCollum (2009). */
final class Published {
    private final List<Map<String, String>> results = read("paper-results.csv");
    private final List<Map<String, String>> constructive = read("paper-table-7.csv");

    List<String> instances() {
        return constructive.stream()
                .map(row -> requireNonNull(row.get("instance")))
                .toList();
    }

    String figure(String instance, String ordering, String column) {
        return results.stream()
                .filter(row -> instance.equals(row.get("instance")) && ordering.equals(row.get("ordering")))
                .map(row -> requireNonNull(row.get(column)))
                .findFirst()
                .orElseThrow();
    }

    String table7(String instance, String column) {
        return requireNonNull(constructive.get(instances().indexOf(instance)).get(column));
    }

    private static List<Map<String, String>> read(String resource) {
        var format =
                CSVFormat.DEFAULT.builder().setHeader().setCommentMarker('#').get();
        try (var reader = new InputStreamReader(
                requireNonNull(Published.class.getResourceAsStream(resource)), StandardCharsets.UTF_8)) {
            return format.parse(reader).stream().map(row -> row.toMap()).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
