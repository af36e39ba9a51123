package org.fuzzyconstruction.internal.construction.fuzzy;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** One consequent for each combination of input terms, with the last input's term changing fastest. */
public final class RuleTable {
    private final List<OutputTerm> consequents;

    private RuleTable(List<OutputTerm> consequents) {
        this.consequents = List.copyOf(consequents);
    }

    /**
     * The table in which every input counts alike. For two inputs these are the paper's Tables 1 to 3.
     *
     * @param harderWhenSmall for each input, whether a small value marks a hard item
     */
    public static RuleTable balanced(List<Boolean> harderWhenSmall) {
        int inputCount = harderWhenSmall.size();
        var consequents = new ArrayList<OutputTerm>();
        for (int rule = 0; rule < ruleCount(inputCount); rule++) {
            int hardness = 0;
            for (int input = inputCount - 1, rest = rule; input >= 0; input--, rest /= Partition.TERM_COUNT) {
                int term = rest % Partition.TERM_COUNT;
                hardness += harderWhenSmall.get(input) ? 2 - term : term;
            }
            consequents.add(OutputTerm.values()[Math.round(2f * hardness / inputCount)]);
        }
        return new RuleTable(consequents);
    }

    public static RuleTable parse(String text) {
        var consequents = new ArrayList<OutputTerm>();
        for (String word : text.strip().split("[\\s,;]+")) {
            try {
                consequents.add(OutputTerm.valueOf(word.toUpperCase(Locale.ROOT)));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("The rules (%s) hold an unknown term (%s). The terms are %s."
                        .formatted(text, word, Arrays.toString(OutputTerm.values())));
            }
        }
        return new RuleTable(consequents);
    }

    public static int ruleCount(int inputCount) {
        return (int) Math.pow(Partition.TERM_COUNT, inputCount);
    }

    public int size() {
        return consequents.size();
    }

    OutputTerm consequent(int rule) {
        return consequents.get(rule);
    }

    @Override
    public String toString() {
        return consequents.stream().map(OutputTerm::name).collect(joining(","));
    }
}
