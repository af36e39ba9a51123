package org.fuzzyconstruction.exam.input;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.column.Tally;
import org.fuzzyconstruction.exam.column.Values;
import org.fuzzyconstruction.exam.column.Vocabulary;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.Exam;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Relation;

/** Adds titles, lengths and rules to the exams that the enrolments name. */
final class ExamTable {

    private final HeadedTable table;
    private final List<Exam> enrolled;
    private final Codes codes;
    private final PeriodNames periods;
    private final RoomNames rooms;
    private final Columns columns;
    private final ExamRelations relations;
    private final List<ApartBy> apartBy;
    private final Map<String, Exam> described = new LinkedHashMap<>();
    private final Tally repeated = new Tally();
    private final Tally subtitles = new Tally();
    private final Set<String> disagreeing = new LinkedHashSet<>();

    ExamTable(HeadedTable table, List<Exam> enrolled, PeriodNames periods, RoomNames rooms, ReadOptions options) {
        this.rooms = rooms;
        this.table = table;
        this.enrolled = enrolled;
        this.periods = periods;
        codes = new Codes(enrolled.stream().map(Exam::code).toList());
        apartBy =
                options.apartBy().stream().map(name -> new ApartBy(table, name)).toList();
        var found = new EnumMap<Heading, List<Integer>>(Heading.class);
        if (!options.columns().containsKey(TableKind.EXAMS.key(Heading.EXAM))
                && !table.sample().isEmpty()) {
            found.put(
                    Heading.EXAM,
                    CodeSearch.columnsIn(table, Heading.EXAM, codes).orElseThrow(this::matchesNothing));
        }
        if (!apartBy.isEmpty()) {
            found.put(Heading.APART_BY, apartBy.stream().map(ApartBy::column).toList());
        }
        columns = new Columns(table, TableKind.EXAMS, options, found);
        relations = new ExamRelations(columns);
    }

    /** Among the exams that {@link #read} has given. */
    List<Relation> relations(List<Exam> exams) {
        return Stream.concat(
                        relations.among(exams).stream(),
                        apartBy.stream().flatMap(column -> column.among(exams).stream()))
                .distinct()
                .toList();
    }

    private BadInputException matchesNothing() {
        return table.fault(
                "no code in it is among the enrolled exams, such as %s, so its lengths and rules would be lost. Its first"
                        + " row is (%s). Spell the codes alike, or take the table out.",
                Phrases.some(enrolled.stream().map(Exam::code).toList(), 3),
                Phrases.some(table.sample().get(0).cells(), 5));
    }

    /** The enrolled exams in their order, then those that only this table has. */
    List<Exam> read() {
        table.forEachRow(this::read);
        repeated.phrase("passed over %s that repeated an exam").ifPresent(table::note);
        subtitles.phrase("passed over %s that headed a section").ifPresent(table::note);
        var undescribed = enrolled.stream()
                .map(Exam::code)
                .filter(code -> !described.containsKey(code))
                .toList();
        if (undescribed.size() == enrolled.size() && !described.isEmpty()) {
            throw matchesNothing();
        }
        if (!undescribed.isEmpty()) {
            String text = "%s enrolled but not listed here, and so without a length or rules from it: %s"
                    .formatted(
                            undescribed.size() == 1 ? "1 exam is" : undescribed.size() + " exams are",
                            Phrases.some(undescribed, 5));
            (columns.has(Heading.MINUTES) ? (Consumer<String>) table::warn : (Consumer<String>) table::note)
                    .accept(text);
        }
        if (!disagreeing.isEmpty()) {
            table.warn("the enrolments give these exams another length, and this table's was used: "
                    + Phrases.some(disagreeing, 5));
        }
        var exams = new ArrayList<Exam>();
        enrolled.forEach(exam -> exams.add(requireNonNullElse(described.remove(exam.code()), exam)));
        if (!described.isEmpty()) {
            table.note("timetabled though nobody is enrolled: " + Phrases.some(described.keySet(), 5));
        }
        exams.addAll(described.values());
        Limit.EXAMS.check(exams.size(), table.name());
        return exams;
    }

    private void read(Row row) {
        var known = codes.find(columns.text(Heading.EXAM, row)).map(enrolled::get);
        if (known.isEmpty() && isSubtitle(row)) {
            subtitles.add(row);
            return;
        }
        String written = columns.name(Heading.EXAM, row);
        if (known.isEmpty()) {
            HeadedTable.checkNoSum(written, row);
        }
        var exam = describe(known.orElse(Exam.plain(written)), row);
        relations.add(exam.code(), row);
        apartBy.forEach(column -> column.add(exam.code(), row));
        var earlier = described.putIfAbsent(exam.code(), exam);
        if (exam.equals(earlier)) {
            repeated.add(row);
        } else if (earlier != null) {
            throw row.fault("the exam (%s) is described differently above. Keep one row.", written);
        }
        Limit.EXAMS.check(described.size(), row);
    }

    /** Such as "Year 2", alone in a row of a wider table. */
    private boolean isSubtitle(Row row) {
        String shape = Values.shape(row.cell(0));
        return row.cells().size() == 1
                && table.columns().count() > 1
                && (shape.contains(" ") || !shape.contains("9"))
                && enrolled.stream()
                        .limit(100)
                        .noneMatch(exam -> Values.shape(exam.code()).equals(shape));
    }

    private Exam describe(Exam known, Row row) {
        String title = row.name(columns.text(Heading.TITLE, row));
        int minutes = columns.minutes(row);
        if (minutes > 0 && known.minutes() > 0 && minutes != known.minutes()) {
            disagreeing.add(known.code());
        }
        String group = columns.filled(Heading.GROUP, row);
        if (group.matches("(?i)yes|no|true|false")) {
            throw row.fault("the group (%s) must be a name that the exams of one sitting share, or empty.", group);
        }
        return new Exam(
                known.code(),
                title.isEmpty() ? known.title() : title,
                minutes == 0 ? known.minutes() : minutes,
                row.name(group),
                periods.list(columns.filled(Heading.FIXED, row), row),
                periods.list(columns.filled(Heading.FORBIDDEN, row), row),
                isAlone(row),
                rooms.list(columns.text(Heading.ROOMS, row), row),
                known.extraTimes());
    }

    private boolean isAlone(Row row) {
        String text = columns.filled(Heading.ALONE, row);
        boolean isTicked = Vocabulary.lists("ticked.usual", text);
        if (!text.isEmpty() && !isTicked && !Vocabulary.lists("unticked.usual", text)) {
            throw row.fault("(%s) does not say whether the exam needs its rooms to itself. Write yes or no.", text);
        }
        return isTicked;
    }
}
