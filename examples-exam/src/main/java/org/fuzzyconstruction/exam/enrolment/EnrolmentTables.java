package org.fuzzyconstruction.exam.enrolment;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.term.Phrases;

/** The tables whose enrolments add up to a term's. */
public final class EnrolmentTables {
    /** With this many students, a term in which nobody has two exams is more likely misread than true. */
    private static final int MANY_STUDENTS = 20;

    private static final Pattern LIKE_A_LIST = Pattern.compile("[;|]|\\d,");

    private final EnrolmentOptions options;
    private final List<EnrolmentTable> tables;

    /** Leaves out any that prove to hold none, as a list of students and their programmes does. */
    public EnrolmentTables(List<HeadedTable> candidates, EnrolmentOptions options) {
        this.options = options;
        var all = candidates.stream()
                .map(source -> new EnrolmentTable(source, options))
                .toList();
        var strangers = all.stream()
                .filter(table -> all.size() > 1
                        && table.hasOneExamEach()
                        && !table.isAsGiven()
                        && all.stream().noneMatch(other -> other != table && table.sharesExamsWith(other)))
                .toList();
        if (!strangers.isEmpty() && all.stream().allMatch(EnrolmentTable::hasOneExamEach)) {
            throw strangers.get(0).oneExamEach();
        }
        tables = all.stream().filter(table -> !strangers.contains(table)).toList();
    }

    public List<HeadedTable> sources() {
        return tables.stream().map(EnrolmentTable::source).toList();
    }

    public Enrolments read(boolean keepsCodesApart) {
        var enrolments = new Enrolments(keepsCodesApart);
        for (var table : tables) {
            long before = enrolments.count();
            table.readInto(enrolments);
            if (tables.size() > 1) {
                table.source().note(Phrases.count(enrolments.count() - before, "enrolment"));
            }
        }
        var first = tables.get(0).source();
        if (tables.size() > 1) {
            first.warn("its enrolments were added to those of %s. If one is out of date, take it out"
                    .formatted(Phrases.some(
                            sources().stream().skip(1).map(HeadedTable::name).toList(), 10)));
        }
        if (enrolments.count() == enrolments.studentIds().size() && enrolments.count() > 1) {
            if (enrolments.count() >= MANY_STUDENTS
                    && !tables.get(0).isAsGiven()
                    && !tables.get(0).isUnmistakable()) {
                throw tables.get(0).oneExamEach();
            }
            first.warn("no student has two exams. If a cell lists several, give --exam-separator");
        }
        enrolments.spellings().forEach(first::note);
        var known = Set.copyOf(enrolments.examCodes());
        warnOfLists(
                Heading.EXAM,
                enrolments.examCodes(),
                code -> code.matches(".*[\\s;|,].*") && known.containsAll(Arrays.asList(code.split("[\\s;|,]+"))));
        warnOfLists(Heading.STUDENT, enrolments.studentIds(), LIKE_A_LIST.asPredicate());
        warnOfFused(Heading.EXAM, enrolments.examCodes());
        warnOfFused(Heading.STUDENT, enrolments.studentIds());
        return enrolments;
    }

    private void warnOfFused(Heading role, List<String> codes) {
        var fused = FusedCodes.among(codes);
        if (!fused.isEmpty()) {
            tables.get(0)
                    .source()
                    .warn(
                            "each of these was taken as one %s, but is two or more known codes joined: %s. If so, part them"
                                    .formatted(role, Phrases.some(fused, 5)));
        }
    }

    /** The layout is judged from the first rows, and from most cells, so a rare list would pass for one code. */
    private void warnOfLists(Heading role, List<String> codes, Predicate<String> mayBeList) {
        var lists = codes.stream().filter(mayBeList).toList();
        if (!lists.isEmpty() && !"none".equals(options.separators().get(role))) {
            tables.get(0)
                    .source()
                    .warn("each of these was taken as one %1$s: %2$s. If they are lists, give --%1$s-separator"
                            .formatted(role, Phrases.some(lists, 5)));
        }
    }
}
