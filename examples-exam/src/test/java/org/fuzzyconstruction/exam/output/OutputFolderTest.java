package org.fuzzyconstruction.exam.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import org.fuzzyconstruction.exam.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @Test
    void aFailureLeavesEveryOldFileAsItWas(@TempDir Path folder) throws IOException {
        Path first = Fixtures.write(folder, "a.txt", "old");
        var files = new LinkedHashMap<String, OutputFolder.Content>();
        files.put("a.txt", out -> out.write('n'));
        files.put("b.txt", out -> {
            throw new IOException("the disk is full");
        });
        assertThatThrownBy(() ->
                        OutputFolder.prepare(folder, files.keySet(), List.of()).write(files))
                .hasMessageContaining("the disk is full");
        assertThat(first).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.txt");
    }
}
