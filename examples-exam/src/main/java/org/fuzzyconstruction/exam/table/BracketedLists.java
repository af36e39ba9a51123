package org.fuzzyconstruction.exam.table;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Opens lists that a program has printed as ['A1', 'B2'], which a comma between cells may have cut into pieces. */
final class BracketedLists {
    private static final Pattern ITEM = Pattern.compile("'([^']++)'|\"([^\"]++)\"|(\\d++)");
    private static final Pattern LIST = Pattern.compile("\\[ ?(?:(?:" + ITEM + ")[, ]*+)*+]");

    private BracketedLists() {}

    /** Each such list becomes one cell, as in "A1; B2". */
    static List<String> opened(List<String> cells) {
        var opened = new ArrayList<String>(cells.size());
        for (int first = 0, last; first < cells.size(); first = last + 1) {
            last = first;
            while (cells.get(first).startsWith("[") && !cells.get(last).endsWith("]") && last + 1 < cells.size()) {
                last++;
            }
            var pieces = cells.subList(first, last + 1);
            if (cells.get(first).startsWith("[")
                    && LIST.matcher(String.join(",", pieces)).matches()) {
                opened.add(ITEM.matcher(String.join(",", pieces))
                        .results()
                        .map(item -> item.group().replaceAll("^['\"]|['\"]$", ""))
                        .collect(joining("; ")));
            } else {
                opened.addAll(pieces);
            }
        }
        return opened;
    }
}
