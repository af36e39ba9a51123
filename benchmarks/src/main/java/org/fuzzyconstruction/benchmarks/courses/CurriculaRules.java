package org.fuzzyconstruction.benchmarks.courses;

import static ai.timefold.solver.core.api.score.stream.ConstraintCollectors.countDistinct;
import static ai.timefold.solver.core.api.score.stream.Joiners.equal;
import static ai.timefold.solver.core.api.score.stream.Joiners.filtering;

import ai.timefold.solver.core.api.score.buildin.hardsoft.HardSoftScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Absence;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Lecture;
import org.fuzzyconstruction.benchmarks.courses.Curricula.Membership;

/** The rules of track 3, after Di Gaspero, McCollum and Schaerf. */
public class CurriculaRules implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEachUniquePair(
                            Lecture.class,
                            equal(Lecture::period),
                            filtering((a, b) -> a.course().conflictsWith(b.course())))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Conflict"),
            factory.forEachUniquePair(Lecture.class, equal(Lecture::period), equal(Lecture::room))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Room taken"),
            factory.forEach(Lecture.class)
                    .join(
                            Absence.class,
                            equal(Lecture::course, Absence::course),
                            equal(Lecture::period, Absence::period))
                    .penalize(HardSoftScore.ONE_HARD)
                    .asConstraint("Unavailable"),
            factory.forEach(Lecture.class)
                    .filter(lecture ->
                            lecture.course().students > lecture.room().seats())
                    .penalize(
                            HardSoftScore.ONE_SOFT,
                            lecture ->
                                    lecture.course().students - lecture.room().seats())
                    .asConstraint("seats"),
            factory.forEach(Lecture.class)
                    .groupBy(
                            Lecture::course,
                            countDistinct(lecture -> lecture.period().day()))
                    .filter((course, days) -> days < course.leastDays)
                    .penalize(HardSoftScore.ofSoft(5), (course, days) -> course.leastDays - days)
                    .asConstraint("days"),
            isolatedLectures(factory),
            factory.forEach(Lecture.class)
                    .groupBy(Lecture::course, countDistinct(Lecture::room))
                    .filter((course, rooms) -> rooms > 1)
                    .penalize(HardSoftScore.ONE_SOFT, (course, rooms) -> rooms - 1)
                    .asConstraint("rooms")
        };
    }

    private static Constraint isolatedLectures(ConstraintFactory factory) {
        return factory.forEach(Membership.class)
                .join(Lecture.class, equal(Membership::course, Lecture::course))
                .ifNotExists(
                        Lecture.class,
                        equal(
                                (member, lecture) -> lecture.period().day(),
                                other -> other.period().day()),
                        filtering((member, lecture, other) ->
                                Math.abs(lecture.period().hour()
                                                        - other.period().hour())
                                                == 1
                                        && other.course().curricula.contains(member.curriculum())))
                .penalize(HardSoftScore.ofSoft(2))
                .asConstraint("compactness");
    }
}
