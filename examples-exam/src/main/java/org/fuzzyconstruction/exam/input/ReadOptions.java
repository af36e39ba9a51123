package org.fuzzyconstruction.exam.input;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.column.Heading;
import org.fuzzyconstruction.exam.enrolment.EnrolmentOptions;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about their files.
 *
 * @param periods a count, or the path of a table
 * @param columns the heading or number of a column, by a key such as {@code rooms.seats}
 * @param examSeparator between exams listed in one cell: a character, {@code space} or {@code none}
 * @param studentSeparator the same for students
 * @param keepsCodesApart whether codes that differ only in case, spaces or leading zeros stay different
 * @param apartBy columns of the exams table, in which exams with the same value take different periods
 */
public record ReadOptions(
        @Nullable String periods,
        @Nullable Path rooms,
        @Nullable Path exams,
        Map<String, String> columns,
        @Nullable Charset encoding,
        @Nullable DateOrder dateOrder,
        @Nullable String examSeparator,
        @Nullable String studentSeparator,
        boolean keepsCodesApart,
        List<String> apartBy) {

    public static final ReadOptions NONE = new ReadOptions(null, null, null, Map.of(), null, null, null);

    /** Which comes first in a date such as 03/04/2027. */
    public enum DateOrder {
        DMY,
        MDY
    }

    public ReadOptions {
        var keys = Arrays.stream(TableKind.values())
                .flatMap(kind -> kind.headings().stream().map(kind::key))
                .toList();
        for (String key : columns.keySet()) {
            if (!keys.contains(key)) {
                throw new BadInputException("--column: (%s) is unknown. Use one of %s.", key, String.join(", ", keys));
            }
        }
    }

    public ReadOptions(
            @Nullable String periods,
            @Nullable Path rooms,
            @Nullable Path exams,
            Map<String, String> columns,
            @Nullable Charset encoding,
            @Nullable DateOrder dateOrder,
            @Nullable String examSeparator) {
        this(periods, rooms, exams, columns, encoding, dateOrder, examSeparator, null, false, List.of());
    }

    EnrolmentOptions of(TableKind kind) {
        var given = new EnumMap<Heading, String>(Heading.class);
        for (var heading : kind.headings()) {
            Optional.ofNullable(columns.get(kind.key(heading))).ifPresent(name -> given.put(heading, name));
        }
        var separators = new EnumMap<Heading, String>(Heading.class);
        Optional.ofNullable(examSeparator).ifPresent(text -> separators.put(Heading.EXAM, text));
        Optional.ofNullable(studentSeparator).ifPresent(text -> separators.put(Heading.STUDENT, text));
        return new EnrolmentOptions(kind.toString(), given, separators);
    }
}
