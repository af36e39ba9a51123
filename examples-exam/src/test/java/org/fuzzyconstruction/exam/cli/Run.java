package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** One call of the command line. */
record Run(int status, String out, String err) {
    static Run of(Object... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        int status = Main.run(
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Run(status, out.toString(), err.toString());
    }

    /** One pass, no Phase 2. */
    static Run solve(Path input, Path out, Object... more) {
        return of(Stream.concat(
                        Stream.of("solve", input, "--out", out, "--search", "none", "--improve", "0s", "--json"),
                        Stream.of(more))
                .toArray());
    }

    JsonNode json() {
        try {
            return new ObjectMapper()
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(out);
        } catch (IOException e) {
            throw new AssertionError("Not one JSON object: " + out + err, e);
        }
    }

    Run expect(int expectedStatus) {
        assertThat(status).as(out + err).isEqualTo(expectedStatus);
        return this;
    }
}
