package org.fuzzyconstruction.exam.output;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fuzzyconstruction.exam.term.BadInputException;

/** A folder whose files are replaced whole: all are written under other names first, and then renamed. */
public final class OutputFolder {
    private final Path folder;

    /** Writes one file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private OutputFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder and tries it, so that a fault shows before any time is spent on solving. */
    public static OutputFolder prepare(Path folder, Collection<String> fileNames, Collection<Path> inputs) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new BadInputException("--out: %s is a file. Name a folder.", folder);
            }
            for (String name : fileNames) {
                checkReplaceable(folder.resolve(name), inputs);
            }
            Files.createDirectories(folder);
            Files.delete(Files.createTempFile(folder, ".", ".tmp"));
            return new OutputFolder(folder);
        } catch (IOException e) {
            throw new BadInputException(
                    "--out cannot be written to. %s",
                    BadInputException.of(folder, e).getMessage());
        }
    }

    private static void checkReplaceable(Path file, Collection<Path> inputs) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException("--out: %s is a folder, but a file must go there. Choose another --out.", file);
        }
        for (Path input : inputs) {
            if (Files.exists(file) && Files.isSameFile(file, input)) {
                throw new BadInputException(
                        "--out: %s is an input, and would be overwritten. Choose another --out.", file);
            }
        }
    }

    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Whether the file exists, and is one of this folder's. */
    public boolean holds(Path file) {
        try {
            return Files.exists(file) && Files.isSameFile(file, resolve(String.valueOf(file.getFileName())));
        } catch (IOException e) {
            // The folder has no such file.
            return false;
        }
    }

    /** For an earlier run's file that this run has nothing to replace with. */
    void remove(String name) {
        try {
            if (Files.isRegularFile(resolve(name))) {
                Files.delete(resolve(name));
            }
        } catch (IOException e) {
            throw BadInputException.of(resolve(name), e);
        }
    }

    public void write(Map<String, Content> files) {
        var drafts = new LinkedHashMap<String, Path>();
        try {
            for (var file : files.entrySet()) {
                Path draft = folder.resolve(
                        "." + file.getKey() + "." + ProcessHandle.current().pid() + ".tmp");
                drafts.put(file.getKey(), draft);
                try (var out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                    file.getValue().writeTo(out);
                }
            }
            for (var draft : drafts.entrySet()) {
                Files.move(draft.getValue(), folder.resolve(draft.getKey()), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        } catch (UncheckedIOException e) {
            throw BadInputException.of(folder, requireNonNull(e.getCause()));
        } finally {
            drafts.values().forEach(draft -> draft.toFile().delete());
        }
    }
}
