package org.fuzzyconstruction.exam.input;

import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Relation;

/** The columns of an exams table that name other exams. They are looked up last, because those may stand further down. */
final class ExamRelations {
    private static final List<Heading> HEADINGS = List.of(Heading.AFTER, Heading.BEFORE, Heading.APART);

    private final Columns columns;
    private final List<Written> written = new ArrayList<>();

    private record Written(String code, Heading heading, Row row) {}

    ExamRelations(Columns columns) {
        this.columns = columns;
    }

    void add(String code, Row row) {
        HEADINGS.stream()
                .filter(heading -> !columns.filled(heading, row).isEmpty())
                .forEach(heading -> written.add(new Written(code, heading, row)));
    }

    List<Relation> among(List<Exam> exams) {
        var codes = new Codes(exams.stream().map(Exam::code).toList());
        return written.stream()
                .flatMap(cell ->
                        NameLists.split(
                                        columns.filled(cell.heading, cell.row),
                                        name -> codes.find(name).isPresent())
                                .stream()
                                .map(name -> relation(cell, name, codes)))
                .distinct()
                .toList();
    }

    private static Relation relation(Written cell, String name, Codes codes) {
        int exam = codes.find(cell.code).orElseThrow();
        int other = codes.find(name)
                .orElseThrow(() -> cell.row.fault(
                        "the exam (%s) under \"%s\" is unknown. Mend its code, separate several by ; or give --column exams.%2$s=none.",
                        name, cell.heading));
        if (other == exam) {
            throw cell.row.fault("the exam (%s) names itself under \"%s\". Take it out there.", name, cell.heading);
        }
        return switch (cell.heading) {
            case AFTER -> new Relation(exam, Relation.Kind.AFTER, other);
            case BEFORE -> new Relation(other, Relation.Kind.AFTER, exam);
            default -> new Relation(exam, Relation.Kind.APART, other);
        };
    }
}
