package org.fuzzyconstruction.benchmarks;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

public final class SharedData {
    private SharedData() {}

    /** Skips the test if the folder is not set. */
    public static Path shared(String name) {
        String folder = System.getProperty("shared.dir", "");
        if (folder.isBlank()) {
            System.out.println("Skipping a test that needs -Dshared.dir for " + name);
        }
        assumeTrue(!folder.isBlank(), "shared.dir is not set");
        return Path.of(folder, "data", name);
    }
}
