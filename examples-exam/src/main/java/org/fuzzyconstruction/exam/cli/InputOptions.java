package org.fuzzyconstruction.exam.cli;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fuzzyconstruction.exam.input.DraftReader;
import org.fuzzyconstruction.exam.input.Notes;
import org.fuzzyconstruction.exam.input.ReadOptions;
import org.fuzzyconstruction.exam.input.ScheduleReader;
import org.fuzzyconstruction.exam.input.TermReader;
import org.fuzzyconstruction.exam.output.Format;
import org.fuzzyconstruction.exam.term.BadInputException;
import org.fuzzyconstruction.exam.term.DayLimit;
import org.fuzzyconstruction.exam.term.Draft;
import org.fuzzyconstruction.exam.term.FrontLoad;
import org.fuzzyconstruction.exam.term.Rules;
import org.fuzzyconstruction.exam.term.Term;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a term, and what its rules are. */
final class InputOptions {
    @Option(
            names = "--periods",
            paramLabel = "N|FILE",
            description = "A count, or a table of date, start and minutes. The 13 Toronto instances have a default.")
    @Nullable
    String periods;

    @Option(
            names = "--rooms",
            paramLabel = "FILE",
            description = "A table of room and seats, and any of building, unavailable, penalty.")
    @Nullable
    Path rooms;

    @Option(
            names = "--exams",
            paramLabel = "FILE",
            description =
                    "A table of exam, and any of title, minutes, group, fixed, forbidden, after, before, apart, rooms, alone.")
    @Nullable
    Path exams;

    @Option(
            names = "--max-per-day",
            paramLabel = "N",
            description = "The most exams that a student may have on one day.")
    @Nullable
    Integer maxPerDay;

    @Option(
            names = "--max-in-days",
            paramLabel = "N/DAYS",
            description = "As in 3/5: at most 3 exams for a student in any 5 calendar days. May be repeated.")
    List<String> maxInDays = new ArrayList<>();

    @Option(
            names = "--apart-by",
            paramLabel = "COLUMN",
            description =
                    "Exams with the same value in this column of the exams table never share a period. May be repeated.")
    List<String> apartBy = new ArrayList<>();

    @Option(names = "--large-first", description = "Prefers early periods for large exams.")
    boolean isLargeFirst;

    @Option(
            names = "--special-arrangements",
            description = "Keeps a group together though a student takes two of its exams, and lists such students.")
    boolean hasSpecialArrangements;

    @Option(
            names = "--weights",
            paramLabel = "A,B,C",
            description = "The cost of two exams in a row, on one day, and on successive days. Default: 16,8,2.")
    @Nullable
    String weights;

    @Option(
            names = "--student-column",
            paramLabel = "NAME",
            description = "The heading or number of the enrolments' student column.")
    @Nullable
    String studentColumn;

    @Option(
            names = "--exam-column",
            paramLabel = "NAME",
            description = "The same for the exam. A,B names several columns; A+B joins two into one code.")
    @Nullable
    String examColumn;

    @Option(
            names = "--column",
            paramLabel = "TABLE.COLUMN=NAME",
            description = "The same for any table, as in rooms.seats=Desks.")
    Map<String, String> columns = new LinkedHashMap<>();

    @Option(
            names = "--exam-separator",
            paramLabel = "TEXT",
            description = "Between exams listed in one cell: a character, space or none.")
    @Nullable
    String examSeparator;

    @Option(
            names = "--student-separator",
            paramLabel = "TEXT",
            description = "The same for students listed in one cell.")
    @Nullable
    String studentSeparator;

    @Option(
            names = "--keep-codes-apart",
            description = "Codes that differ only in case, spaces or leading zeros are different students or exams.")
    boolean keepsCodesApart;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy",
            description = "Whether 03/04/2027 has the day or the month first.")
    ReadOptions.@Nullable DateOrder dateOrder;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For files that are not Unicode. Default: windows-1252.")
    @Nullable
    String encoding;

    ReadOptions readOptions() {
        var named = new HashMap<>(columns);
        Optional.ofNullable(studentColumn).ifPresent(name -> named.put("enrolments.student", name));
        Optional.ofNullable(examColumn).ifPresent(name -> named.put("enrolments.exam", name));
        if ("".equals(examSeparator) || "".equals(studentSeparator)) {
            throw new BadInputException(
                    "--%s-separator is empty. Give a character, space or none.",
                    "".equals(examSeparator) ? "exam" : "student");
        }
        return new ReadOptions(
                periods,
                rooms,
                exams,
                named,
                charset(),
                dateOrder,
                examSeparator,
                studentSeparator,
                keepsCodesApart,
                apartBy);
    }

    TermReader reader(Notes notes) {
        return new TermReader(readOptions(), notes);
    }

    Term read(Path input, TermReader reader) {
        return withRules(reader.read(input));
    }

    private Term withRules(Term term) {
        if (!term.hasDays() && (maxPerDay != null || weights != null || !maxInDays.isEmpty())) {
            throw new BadInputException(
                    "%s need dates. Give --periods a table of date, start and minutes.",
                    maxInDays.isEmpty() ? "--max-per-day and --weights" : "Limits such as --max-in-days");
        }
        var saved = term.rules();
        return term.with(rules(saved)
                .with(
                        isLargeFirst ? FrontLoad.suiting(term) : saved.frontLoad(),
                        maxInDays.isEmpty()
                                ? saved.maxInDays()
                                : maxInDays.stream().map(InputOptions::dayLimit).toList(),
                        hasSpecialArrangements || saved.hasSpecialArrangements()));
    }

    private static DayLimit dayLimit(String text) {
        return DayLimit.parse(text)
                .orElseThrow(() -> new BadInputException("--max-in-days (%s) must be exams and days, like 3/5.", text));
    }

    private Rules rules(Rules saved) {
        if (maxPerDay != null && maxPerDay < 1) {
            throw new BadInputException("--max-per-day (%d) must be 1 or more.", maxPerDay);
        }
        int limit = maxPerDay == null ? saved.maxPerDay() : maxPerDay;
        if (weights == null) {
            return saved.with(limit, saved.inARow(), saved.sameDay(), saved.nextDay());
        }
        if (!weights.matches("\\d{1,9}(, ?\\d{1,9}){2}")) {
            throw new BadInputException("--weights (%s) must be three whole numbers, like 16,8,2.", weights);
        }
        int[] values =
                Arrays.stream(weights.split(", ?")).mapToInt(Integer::parseInt).toArray();
        return saved.with(limit, values[0], values[1], values[2]);
    }

    private @Nullable Charset charset() {
        try {
            return encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("--encoding (%s) is unknown. Use a name such as windows-1250.", encoding);
        }
    }

    /** A benchmark's students get no lists. */
    Draft readDraft(Path timetable, Term term, Path input, Notes notes, boolean isForRevision) {
        return Format.of(term, input) == Format.OFFICE
                ? DraftReader.read(timetable, term, readOptions(), notes, isForRevision)
                : new ScheduleReader(term, readOptions(), notes, isForRevision)
                        .read(timetable)
                        .draft();
    }
}
