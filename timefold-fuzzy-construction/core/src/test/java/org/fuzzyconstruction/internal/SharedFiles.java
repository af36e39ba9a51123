package org.fuzzyconstruction.internal;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The benchmark data and reference figures, which are not part of the project. */
public final class SharedFiles {
    private SharedFiles() {}

    public static List<String> lines(String name) {
        String folder = System.getProperty("shared.dir", "");
        if (folder.isBlank()) {
            System.out.println("Skipping a test that needs -Dshared.dir for " + name);
        }
        assumeTrue(!folder.isBlank(), "shared.dir is not set");
        try {
            return Files.readAllLines(Path.of(folder, name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Without the header. */
    public static List<String[]> csv(String name) {
        return lines(name).stream().skip(1).map(line -> line.split(",", -1)).toList();
    }
}
