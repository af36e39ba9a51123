package org.fuzzyconstruction.exam.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Opens a page in headless Chromium, if that is on the PATH. */
public final class Chromium {
    private Chromium() {}

    /** The page's markup after its scripts have run. */
    public static String domOf(Path page, String fragment, Path scratch) throws IOException, InterruptedException {
        var browser = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        if (browser.isEmpty()) {
            System.out.println("Skipping a test that needs chromium on the PATH");
        }
        assumeTrue(browser.isPresent(), "chromium is not on the PATH");
        var command = new ArrayList<>(List.of(
                browser.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + scratch.resolve("profile"),
                "--dump-dom",
                page.toUri() + fragment));
        if (System.getProperty("user.name").equals("root")) {
            command.add(1, "--no-sandbox");
        }
        Path dom = scratch.resolve("dom.html");
        var process = new ProcessBuilder(command)
                .redirectOutput(dom.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroy();
        }
        return Files.readString(dom);
    }

    /** Of the element with this id, up to the first end of a div. A bar stands for any tags. */
    public static String textOf(String page, String id) {
        int start = page.indexOf('>', page.indexOf("<div id=\"" + id + "\"")) + 1;
        return page.substring(start, page.indexOf("</div>", start)).replaceAll("(<[^>]*>)+", "|");
    }
}
