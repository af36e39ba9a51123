package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Tells the user how their files were understood, and remembers which files were read. */
public final class Notes {
    private final Consumer<String> listener;
    private final List<Path> filesRead = new ArrayList<>();

    public Notes(Consumer<String> listener) {
        this.listener = listener;
    }

    public static Notes silent() {
        return new Notes(note -> {});
    }

    public List<Path> filesRead() {
        return filesRead;
    }

    void add(Object place, String note) {
        listener.accept(place + ": " + note + ".");
    }

    Path reading(Path file) {
        filesRead.add(file);
        return file;
    }
}
