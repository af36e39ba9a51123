package org.fuzzyconstruction.exam.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The places at which the columns of a fixed-width text start. */
record FixedWidth(int[] starts) {
    /** A title above the table may cross the gaps between its columns. */
    private static final int MOST_TITLE_LINES = 5;

    /** Finds the gaps that run through all lines. Empty unless columns are padded, since words alone need no places. */
    static Optional<FixedWidth> of(List<String> lines) {
        int titleLines = Math.min(MOST_TITLE_LINES, lines.size() / 4);
        var body = IntStream.range(0, lines.size())
                .filter(line -> line >= titleLines || isPadded(lines.get(line)))
                .mapToObj(lines::get)
                .toList();
        var filled = new BitSet();
        body.forEach(line -> IntStream.range(0, line.length())
                .filter(place -> line.charAt(place) != ' ')
                .forEach(filled::set));
        int[] starts = filled.stream()
                .filter(place -> place == 0 || !filled.get(place - 1))
                .toArray();
        long padded = body.stream().filter(FixedWidth::isPadded).count();
        return Optional.of(new FixedWidth(starts))
                .filter(found -> starts.length > 1 && body.size() > 1 && 2 * padded >= body.size());
    }

    private static boolean isPadded(String line) {
        return line.strip().contains("  ");
    }

    private static boolean isInWord(String line, int place) {
        return place < line.length() && line.charAt(place) != ' ' && line.charAt(place - 1) != ' ';
    }

    /** A word that crosses the start of a column belongs to that column, unless the line is a title. */
    List<String> split(String line) {
        if (!isPadded(line) && Arrays.stream(starts).skip(1).anyMatch(start -> isInWord(line, start))) {
            return List.of(line);
        }
        var cells = new ArrayList<String>();
        int from = 0;
        for (int column = 1; column < starts.length; column++) {
            int to = Math.min(starts[column], line.length());
            while (to > from && isInWord(line, to)) {
                to--;
            }
            cells.add(line.substring(from, to));
            from = to;
        }
        cells.add(line.substring(from));
        return cells;
    }
}
