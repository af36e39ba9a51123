package org.fuzzyconstruction.exam.enrolment;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Values;

/** Proposes exam codes that are split over columns, as a subject and a number are. */
final class SplitCodes {
    private final HeadedTable table;
    private final Sides sides;

    SplitCodes(HeadedTable table, Sides sides) {
        this.table = table;
        this.sides = sides;
    }

    List<Side> among(List<Side> singles) {
        var columns = table.columns()
                .filter(column -> isPart(column, Heading.SUBJECT)
                        || isPart(column, Heading.NUMBER)
                        || singles.stream()
                                .anyMatch(side ->
                                        side.isSingle() && side.columns().get(0) == column))
                .boxed()
                .toList();
        return columns.stream()
                .flatMap(first -> columns.stream()
                        .filter(second -> !second.equals(first))
                        .flatMap(second -> propose(first, second).stream()))
                .toList();
    }

    private Optional<Side> propose(int first, int second) {
        boolean isSubject = table.values(first).mostly(value -> !Values.hasDigit(value));
        boolean isNumber = table.values(second).mostly(value -> Character.isDigit(value.charAt(0)));
        boolean isFiner = count(first, second) > Math.max(count(first), count(second));
        int examRank = Math.max(rank(first, Heading.EXAM), rank(second, Heading.EXAM));
        if (numbersTheRows(second)) {
            return Optional.empty();
        }
        if (isNumber && areHeadedAsParts(first, second, isSubject)) {
            return subjectAndNumber(first, second, count(first, second) > count(second));
        }
        boolean areBothExams =
                first < second && Math.min(rank(first, Heading.EXAM), rank(second, Heading.EXAM)) >= Heading.USUAL;
        boolean lookTheParts = isSubject
                && isNumber
                && rank(first, Heading.TITLE) < Heading.USUAL
                && (Math.abs(first - second) == 1 || isPart(second, Heading.NUMBER));
        // No heading vouches for these, so they win only where the single columns are flawed.
        return isFiner && (areBothExams || lookTheParts) && !isStudents(first) && !isStudents(second)
                ? Optional.of(side(first, second, Math.min(examRank, Heading.USUAL)))
                : Optional.empty();
    }

    private boolean numbersTheRows(int column) {
        return table.sample().size() >= Flaws.FEW_ROWS
                && count(column) == table.sample().size()
                && rank(column, Heading.NUMBER) < Heading.USUAL;
    }

    private boolean areHeadedAsParts(int subject, int number, boolean looksLikeSubject) {
        return isPart(subject, Heading.SUBJECT)
                && (looksLikeSubject || !Heading.EXAM.names(table.heading(subject)))
                && (isPart(number, Heading.NUMBER) || rank(number, Heading.EXAM) >= Heading.USUAL);
    }

    private Optional<Side> subjectAndNumber(int subject, int number, boolean isNeeded) {
        if (!isNeeded) {
            boolean isUsualCode = rank(number, Heading.NUMBER) == Heading.USUAL
                    || (rank(number, Heading.EXAM) < Heading.EXACT
                            && table.values(subject).mostly(value -> value.matches("\\p{Lu}{1,6}")));
            return Optional.of(side(subject, number, Heading.EXACT + 1)).filter(side -> isUsualCode);
        }
        // A department may be the student's own. Then it stands level with the number alone, and the user is asked.
        return Optional.of(side(
                subject,
                number,
                isStudents(subject)
                                || (rank(number, Heading.NUMBER) == Heading.DOUBTFUL
                                        && rank(number, Heading.EXAM) == Heading.UNKNOWN)
                        ? Math.max(Heading.USUAL - 1, rank(number, Heading.EXAM))
                        : Heading.EXACT + 1));
    }

    private Side side(int first, int second, int rank) {
        return sides.parts(
                Stream.concat(Stream.of(first, second), table.columnsHeaded(Heading.SUFFIX).stream())
                        .toList(),
                rank);
    }

    /** Whether each student has one value in it, though some have several rows. */
    private boolean isStudents(int column) {
        return table.columnsHeaded(Heading.STUDENT).stream()
                .anyMatch(
                        student -> count(student) < table.sample().size() && count(student, column) == count(student));
    }

    private boolean isPart(int column, Heading part) {
        return part.names(table.heading(column));
    }

    private int rank(int column, Heading heading) {
        return heading.rank(table.heading(column));
    }

    private long count(int column) {
        return table.sample().stream().map(row -> row.cell(column)).distinct().count();
    }

    private long count(int first, int second) {
        return table.sample().stream()
                .map(row -> List.of(row.cell(first), row.cell(second)))
                .distinct()
                .count();
    }
}
