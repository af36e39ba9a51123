package org.fuzzyconstruction.exam.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyconstruction.exam.column.Remarks;

/** Tells the user how their files were understood, and remembers the doubts, the columns and the files. */
public final class Notes implements Remarks {
    private final Consumer<String> listener;
    private final Consumer<String> warningListener;
    private final List<Path> filesRead = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<UsedColumn> usedColumns = new ArrayList<>();

    /** A column of a table, what it was taken to mean, and a few of its values. */
    public record UsedColumn(String table, String meaning, String column, List<String> values) {}

    /** The listener hears all, as it comes. */
    public Notes(Consumer<String> listener) {
        this(listener, listener);
    }

    private Notes(Consumer<String> listener, Consumer<String> warningListener) {
        this.listener = listener;
        this.warningListener = warningListener;
    }

    /** The listener hears only the routine notes, so that the warnings can be shown apart. */
    public static Notes holdingWarningsBack(Consumer<String> listener) {
        return new Notes(listener, warning -> {});
    }

    public static Notes silent() {
        return new Notes(note -> {});
    }

    public List<Path> filesRead() {
        return filesRead;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<UsedColumn> usedColumns() {
        return usedColumns;
    }

    @Override
    public void note(Object place, String text) {
        listener.accept(place + ": " + text + ".");
    }

    @Override
    public void warn(Object place, String text) {
        warnings.add(place + ": " + text + ".");
        warningListener.accept(warnings.get(warnings.size() - 1));
    }

    @Override
    public void used(Object place, String meaning, String columns, List<String> values) {
        usedColumns.add(new UsedColumn(place.toString(), meaning, columns, values));
    }

    Path reading(Path file) {
        filesRead.add(file);
        return file;
    }
}
