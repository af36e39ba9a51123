package org.fuzzyconstruction.exam.solver;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fuzzyconstruction.exam.domain.AbstractBooking;
import org.fuzzyconstruction.exam.domain.Sitting;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.term.Period;
import org.fuzzyconstruction.exam.term.Phrases;
import org.fuzzyconstruction.exam.term.Room;
import org.fuzzyconstruction.exam.term.Student;
import org.fuzzyconstruction.exam.term.Term;

/** Finds proof, in the office's terms, that a term has no timetable. Finding none does not mean that it has one. */
public final class Impossibilities {
    private static final int MOST_OF_A_KIND = 10;

    private final ObstacleFinder finder;
    private final Timetable timetable;
    private final Term term;

    Impossibilities(ObstacleFinder finder) {
        this.finder = finder;
        timetable = finder.timetable();
        term = timetable.term();
    }

    public static List<String> of(Term term) {
        return new Impossibilities(new ObstacleFinder(Timetable.of(term))).find();
    }

    List<String> find() {
        var overloads = new Overloads(timetable);
        var reasons = new ArrayList<>(firstFew(term.students().stream()
                .flatMap(student -> overloads.of(student).stream())
                .toList()));
        if (reasons.isEmpty()) {
            mutualClash().ifPresent(reasons::add);
        }
        reasons.addAll(firstFew(timetable.allBookings().stream()
                .flatMap(booking -> homeless(booking).stream())
                .toList()));
        reasons.addAll(firstFew(new Contradictions(term).find()));
        long seats = Arrays.stream(term.seatsNeeded()).asLongStream().sum();
        if (!term.rooms().isEmpty() && seats > term.seats() * term.periods().size()) {
            reasons.add("The exams need %s in all, but %s of %s are too few. Add rooms or periods."
                    .formatted(
                            Phrases.count(seats, "seat"),
                            Phrases.count(term.periods().size(), "period"),
                            Phrases.count(term.seats(), "seat")));
        }
        return reasons;
    }

    private static List<String> firstFew(List<String> reasons) {
        if (reasons.size() <= MOST_OF_A_KIND) {
            return reasons;
        }
        return Stream.concat(
                        reasons.stream().limit(MOST_OF_A_KIND),
                        Stream.of("There are %d more like this.".formatted(reasons.size() - MOST_OF_A_KIND)))
                .toList();
    }

    private Optional<String> homeless(AbstractBooking booking) {
        var sitting = booking.sitting();
        int largestRoom = term.rooms().stream().mapToInt(Room::seats).max().orElse(0);
        if (term.rules().isOneRoomEach() && sitting.size() > largestRoom) {
            return Optional.of("Exam %s needs more seats (%d) than the largest room has (%d)."
                    .formatted(booking, sitting.size(), largestRoom));
        }
        if (sitting.size() > term.seats()) {
            return Optional.of("%s needs more seats (%d) than exist (%d). Add a room, or split the exam."
                    .formatted(booking, sitting.size(), term.seats()));
        }
        return sitting.allowed().isEmpty() ? withoutPeriod(booking) : Optional.empty();
    }

    private Stream<String> objections(Sitting sitting, Period period) {
        return sitting.exams().stream()
                .flatMap(exam -> term
                        .objectionTo(period, exam, sitting.examSizes().getOrDefault(exam, 0))
                        .map(objection -> term.exams().get(exam).code() + " " + objection)
                        .stream());
    }

    private Optional<String> withoutPeriod(AbstractBooking booking) {
        var sitting = booking.sitting();
        var exams = sitting.exams().stream().map(term.exams()::get).toList();
        if (term.periods().stream()
                .anyMatch(period -> objections(sitting, period).findAny().isEmpty())) {
            var students = term.students().stream()
                    .filter(student -> Arrays.stream(student.exams())
                                    .filter(sitting.exams()::contains)
                                    .count()
                            > 1)
                    .map(Student::id)
                    .toList();
            return Optional.of(
                    "%s must sit together as group %s, but %s two of them: %s. To keep the group and list such students, give --special-arrangements."
                            .formatted(
                                    booking,
                                    exams.get(0).group(),
                                    students.size() == 1 ? "1 student takes" : students.size() + " students take",
                                    Phrases.some(students, 20)));
        }
        int longest = term.periods().stream()
                .mapToInt(period -> period.minutes() == 0 ? Integer.MAX_VALUE : period.minutes())
                .max()
                .orElse(0);
        var tooLong = exams.stream().filter(exam -> exam.minutes() > longest).findFirst();
        if (tooLong.isPresent()) {
            return Optional.of("No period suits %s: %s is longer than any, with %d minutes against at most %d."
                    .formatted(booking, tooLong.get().code(), tooLong.get().minutes(), longest));
        }
        String objections = term.periods().stream()
                .flatMap(period -> objections(sitting, period))
                .distinct()
                .collect(joining(", or "));
        return Optional.of("No period suits %s: in each, %s.".formatted(booking, objections));
    }

    private Optional<String> mutualClash() {
        boolean isOneADay = term.rules().maxPerDay() == 1;
        long room = isOneADay
                ? term.periods().stream().map(Period::day).distinct().count()
                : term.periods().size();
        return Optional.of(new Cliques(finder).largest())
                .filter(clique -> clique.size() > room)
                .map(clique -> "These %d exams all clash with one another, but there are only %s: %s."
                        .formatted(
                                clique.size(),
                                Phrases.count(room, isOneADay ? "day" : "period"),
                                Phrases.some(clique, clique.size())));
    }
}
