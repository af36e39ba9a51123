package org.fuzzyconstruction.benchmarks;

import java.nio.file.Path;
import java.util.List;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.term.Term;

/**
 * A Toronto instance and its published costs: the fuzzy and the best column of the paper's Table 7, and the best known
 * by the table of Bellio, Ceschia, Di Gaspero and Schaerf. The paper does not use pur-s-93.
 */
record Toronto(String name, double paper, double bestConstructive, double bestKnown) {
    static final List<Toronto> ALL = List.of(
            new Toronto("car-f-92", 4.54, 4.32, 3.6421),
            new Toronto("car-s-91", 5.29, 4.97, 4.2379),
            new Toronto("ear-f-83", 37.02, 36.16, 32.4204),
            new Toronto("hec-s-92", 11.78, 10.8, 10.0337),
            new Toronto("kfu-s-93", 15.80, 14.0, 12.7990),
            new Toronto("lse-f-91", 12.09, 10.5, 9.7737),
            new Toronto("rye-s-93", 10.38, 7.3, 7.8376),
            new Toronto("sta-f-83", 160.42, 158.19, 157.0327),
            new Toronto("tre-s-92", 8.67, 8.38, 7.5904),
            new Toronto("uta-s-92", 3.57, 3.36, 2.9472),
            new Toronto("ute-s-92", 28.07, 25.8, 24.7600),
            new Toronto("yor-f-83", 39.80, 39.80, 34.4049),
            new Toronto("pur-s-93", Double.NaN, Double.NaN, 4.0005));

    boolean isInPaper() {
        return !Double.isNaN(paper);
    }

    Term read(Path folder) {
        return new TermReader(ReadOptions.NONE, Notes.silent()).read(folder.resolve(name + ".stu"));
    }
}
