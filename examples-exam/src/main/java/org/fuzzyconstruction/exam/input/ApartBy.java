package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Relation;

/** A column of the exams table, such as the instructor, in which exams with the same value take different periods. */
final class ApartBy {
    private final HeadedTable table;
    private final int column;
    private final Map<String, Set<String>> codesByValue = new LinkedHashMap<>();

    ApartBy(HeadedTable table, String name) {
        this.table = table;
        var columns = table.select(name, "--apart-by").columns();
        if (columns.size() > 1 || columns.get(0) >= table.columns().count()) {
            throw table.fault(
                    "(%s) is not one column among (%s). Give --apart-by once for each.", name, table.choices());
        }
        column = columns.get(0);
    }

    int column() {
        return column;
    }

    /** A comma may stand within a person's name, so it separates nothing. */
    void add(String code, Row row) {
        Arrays.stream(table.cell(row, column).split("[;|\\n]"))
                .map(String::strip)
                .filter(value -> !value.isEmpty() && !Values.isPlaceholder(value))
                .forEach(value -> codesByValue
                        .computeIfAbsent(Codes.loosely(value), key -> new LinkedHashSet<>())
                        .add(code));
    }

    /** The exams of a group are one sitting, which one person can attend. */
    List<Relation> among(List<Exam> exams) {
        var codes = new Codes(exams.stream().map(Exam::code).toList());
        var relations = new ArrayList<Relation>();
        var groups = new TreeSet<String>();
        for (var alike : codesByValue.values()) {
            int[] members = alike.stream()
                    .mapToInt(code -> codes.find(code).orElseThrow())
                    .sorted()
                    .toArray();
            Limit.CONFLICTS.check(
                    relations.size() + members.length * (members.length - 1L) / 2, table.name() + ", --apart-by");
            for (int i = 0; i < members.length; i++) {
                String group = exams.get(members[i]).group();
                for (int j = i + 1; j < members.length; j++) {
                    if (!group.isEmpty() && group.equals(exams.get(members[j]).group())) {
                        groups.add(group);
                    } else {
                        relations.add(new Relation(members[i], Relation.Kind.APART, members[j]));
                    }
                }
            }
        }
        if (!groups.isEmpty()) {
            table.warn(
                    "these groups stay together, though their exams have the same %s: %s. To part them, empty their group"
                            .formatted(table.label(column), Phrases.some(groups, 10)));
        } else if (relations.isEmpty()) {
            table.warn("no two exams have the same %s, so --apart-by keeps none apart".formatted(table.label(column)));
        }
        return relations;
    }
}
