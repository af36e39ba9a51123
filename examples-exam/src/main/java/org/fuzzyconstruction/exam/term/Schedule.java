package org.fuzzyconstruction.exam.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Which period and rooms each exam of a term has.
 *
 * @param shares for each exam; none where it has no period, or its rooms are not known
 */
public record Schedule(Term term, int[] periodIndices, List<List<Share>> shares) {
    public static final int UNPLACED = -1;

    /** With no rooms yet. */
    public Schedule(Term term, int[] periodIndices) {
        this(term, periodIndices, new ArrayList<>(Collections.nCopies(periodIndices.length, List.of())));
    }

    public static Schedule empty(Term term) {
        var periodIndices = new int[term.exams().size()];
        Arrays.fill(periodIndices, UNPLACED);
        return new Schedule(term, periodIndices);
    }

    public Optional<Period> periodOf(int exam) {
        return periodIndices[exam] == UNPLACED
                ? Optional.empty()
                : Optional.of(term.periods().get(periodIndices[exam]));
    }

    public List<Share> sharesOf(int exam) {
        return shares.get(exam);
    }

    public Room roomOf(Share share) {
        return term.rooms().get(share.room());
    }

    /** With each exam's shares {@linkplain Share#fitted fitted} to its enrolments. */
    public Schedule fitted() {
        int[] sizes = term.examSizes();
        return new Schedule(
                term,
                periodIndices,
                IntStream.range(0, sizes.length)
                        .mapToObj(exam -> Share.fitted(sharesOf(exam), sizes[exam]))
                        .toList());
    }

    /** See {@link Term#withExams}. */
    public Schedule withExams(int[] indices) {
        return new Schedule(
                term.withExams(indices),
                Arrays.stream(indices).map(exam -> periodIndices[exam]).toArray(),
                Arrays.stream(indices).mapToObj(shares::get).collect(Collectors.toCollection(ArrayList::new)));
    }

    /** Of the exams that are placed, by their codes. */
    public Map<String, Notice> notices() {
        var notices = new LinkedHashMap<String, Notice>();
        for (int exam = 0; exam < periodIndices.length; exam++) {
            String code = term.exams().get(exam).code();
            noticeOf(exam).ifPresent(notice -> notices.put(code, notice));
        }
        return notices;
    }

    /** Empty for an exam without a period. */
    public Optional<Notice> noticeOf(int exam) {
        return periodOf(exam)
                .map(period -> new Notice(
                        period,
                        sharesOf(exam).stream()
                                .map(share -> new Notice.Seats(roomOf(share).name(), share.students()))
                                .toList()));
    }

    public String roomsText(int exam) {
        return noticeOf(exam).map(Notice::roomsText).orElse("");
    }

    /** For each period, the indices of its exams. */
    public List<List<Integer>> examsByPeriod() {
        var byPeriod = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(term.periods().size())
                .toList();
        for (int exam = 0; exam < periodIndices.length; exam++) {
            if (periodIndices[exam] != UNPLACED) {
                byPeriod.get(periodIndices[exam]).add(exam);
            }
        }
        return byPeriod;
    }

    /** In order of time, with the unplaced last. */
    public int[] inOrderOfTime(IntStream exams) {
        return exams.mapToLong(exam -> Integer.toUnsignedLong(periodIndices[exam]) << 31 | exam)
                .sorted()
                .mapToInt(key -> (int) key & Integer.MAX_VALUE)
                .toArray();
    }

    public List<String> unplacedCodes() {
        return IntStream.range(0, periodIndices.length)
                .filter(exam -> periodIndices[exam] == UNPLACED)
                .mapToObj(exam -> term.exams().get(exam).code())
                .toList();
    }
}
