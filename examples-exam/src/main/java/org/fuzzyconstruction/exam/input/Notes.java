package org.fuzzyconstruction.exam.input;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fuzzyconstruction.exam.column.Remarks;
import org.fuzzyconstruction.exam.column.Vocabulary;

/** Tells the user how their files were understood, and remembers the doubts, the columns and the files. */
public final class Notes implements Remarks {
    private final Consumer<String> listener;
    private final Consumer<String> warningListener;
    private final List<Path> filesRead = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<UsedColumn> usedColumns = new ArrayList<>();

    private final boolean showsValues;
    private String lastPlace = "";

    /** The listener hears all, as it comes. */
    public Notes(Consumer<String> listener) {
        this(listener, listener, false);
    }

    private Notes(Consumer<String> listener, Consumer<String> warningListener, boolean showsValues) {
        this.listener = listener;
        this.warningListener = warningListener;
        this.showsValues = showsValues;
    }

    /** The listener hears only the routine notes, so that the warnings can be shown apart. */
    public static Notes holdingWarningsBack(Consumer<String> listener) {
        return new Notes(listener, warning -> {}, false);
    }

    /** The same, with a line for each column that shows a few of its values. */
    public static Notes showingValues(Consumer<String> listener) {
        return new Notes(listener, warning -> {}, true);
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
        listener.accept((lastPlace.equals(place.toString()) ? "  " : place + ": ") + text + ".");
        lastPlace = place.toString();
    }

    @Override
    public void warn(Object place, String text) {
        warnings.add(place + ": " + text + ".");
        warningListener.accept(warnings.get(warnings.size() - 1));
    }

    @Override
    public void readAs(Object place, String kind, List<UsedColumn> columns) {
        usedColumns.addAll(columns);
        if (showsValues) {
            note(place, "read as " + kind);
            columns.forEach(column -> listener.accept("  %-11s %-28s %s"
                    .formatted(
                            column.meaning(),
                            column.column(),
                            String.join(" | ", column.values()).replace('\n', ' '))));
        } else {
            note(place, columns.stream().map(Notes::brief).collect(joining(", ", "read as " + kind + ": ", "")));
        }
    }

    /** A heading that is the meaning's own word speaks for itself. */
    private static String brief(UsedColumn column) {
        return Vocabulary.plain(column.column()).equals(Vocabulary.plain(column.meaning()))
                ? column.meaning().replace('-', ' ')
                : column.meaning() + " = " + column.column();
    }

    Path reading(Path file) {
        filesRead.add(file);
        return file;
    }
}
