package org.fuzzyconstruction.exam.enrolment;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fuzzyconstruction.exam.column.CodeSearch;
import org.fuzzyconstruction.exam.column.Codes;
import org.fuzzyconstruction.exam.column.HeadedTable;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.table.Row;
import org.fuzzyconstruction.exam.term.ExtraTime;
import org.fuzzyconstruction.exam.term.Limit;
import org.fuzzyconstruction.exam.term.Phrases;

/** A row for each student, with their name, or with extra time that holds for all their exams. */
public final class StudentTable {
    private final HeadedTable table;
    private final Enrolments enrolments;
    private final Codes ids;
    private final Map<Integer, ExtraTime> listed = new HashMap<>();
    private final Set<String> notEnrolled = new LinkedHashSet<>();
    private final Set<String> overruled = new LinkedHashSet<>();

    public StudentTable(HeadedTable table, Enrolments enrolments) {
        this.table = table;
        this.enrolments = enrolments;
        ids = new Codes(enrolments.studentIds());
    }

    /** Adds to the enrolled students. It enrols nobody. */
    public void read(EnrolmentOptions options) {
        var key = options.names(Heading.STUDENT)
                ? options.find(Heading.STUDENT, table, List.of())
                : CodeSearch.columnsIn(table, Heading.STUDENT, ids).orElse(List.of());
        if (key.isEmpty()) {
            table.warn(
                    "not used, because none of its students is enrolled. If they should be, write them as the enrolments do, like "
                            + enrolments.studentIds().get(0));
            return;
        }
        var spare =
                table.columns().filter(column -> !key.contains(column)).boxed().toList();
        var details = new StudentDetails(table, spare, column -> true, options);
        var uses = details.uses();
        uses.put(Heading.STUDENT, table.use(key));
        table.describe(options.kind(), uses);
        table.forEachRow(row -> read(row.joined(key), details, row));
        if (!notEnrolled.isEmpty()) {
            table.warn("these students have extra time, but are not enrolled: %s. Check their numbers"
                    .formatted(Phrases.some(notEnrolled, 10)));
        }
        if (!overruled.isEmpty()) {
            table.warn("these students already have another extra time, which counts where it is given: "
                    + Phrases.some(overruled, 10));
        }
    }

    private void read(String id, StudentDetails details, Row row) {
        var extra = details.extraTime(row);
        if (id.isEmpty() && extra.isPresent()) {
            throw row.fault("the student is empty. Fill it in or remove the row.");
        }
        var found = ids.find(id);
        if (found.isEmpty()) {
            extra.ifPresent(time -> notEnrolled.add(row.name(id)));
            Limit.STUDENTS.check(notEnrolled.size(), row);
            return;
        }
        int student = found.get();
        enrolments.name(student, details.name(row));
        extra.ifPresent(time -> {
            if (!listed.computeIfAbsent(student, key -> time).equals(time)) {
                throw row.fault("student %s has another extra time (%s) above. Keep one row.", id, listed.get(student));
            }
            if (!enrolments.grantForAll(student, time)) {
                overruled.add(id);
            }
        });
    }
}
