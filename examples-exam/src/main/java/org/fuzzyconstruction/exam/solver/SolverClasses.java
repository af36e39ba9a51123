package org.fuzzyconstruction.exam.solver;

import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.regex.Pattern;
import org.fuzzyconstruction.ConflictModel;
import org.fuzzyconstruction.exam.domain.Booking;
import org.fuzzyconstruction.exam.domain.ExamConflictModel;
import org.fuzzyconstruction.exam.domain.ExamRoomModel;
import org.fuzzyconstruction.exam.domain.RoomBooking;
import org.fuzzyconstruction.exam.domain.RoomConstraints;
import org.fuzzyconstruction.exam.domain.Timetable;
import org.fuzzyconstruction.exam.domain.TimetableConstraints;
import org.fuzzyconstruction.exam.term.Term;

/** The classes that a solver's configuration names, which differ with the kind of term. */
public enum SolverClasses {
    PERIODS(Booking.class, TimetableConstraints.class, new ExamConflictModel()),
    PERIODS_AND_ROOMS(RoomBooking.class, RoomConstraints.class, new ExamRoomModel());

    private final Class<?> entity;
    private final Class<? extends ConstraintProvider> constraints;
    private final ConflictModel<Timetable, ?, ?> conflictModel;

    SolverClasses(
            Class<?> entity,
            Class<? extends ConstraintProvider> constraints,
            ConflictModel<Timetable, ?, ?> conflictModel) {
        this.entity = entity;
        this.constraints = constraints;
        this.conflictModel = conflictModel;
    }

    public static SolverClasses of(Term term) {
        return term.rules().isOneRoomEach() ? PERIODS_AND_ROOMS : PERIODS;
    }

    ConflictModel<Timetable, ?, ?> conflictModel() {
        return conflictModel;
    }

    /** Fills in the domain and the score where the configuration leaves them out. */
    public SolverConfig fillIn(SolverConfig config) {
        if (config.getSolutionClass() == null) {
            config.withSolutionClass(Timetable.class);
        }
        if (config.getEntityClassList() == null) {
            config.withEntityClasses(entity);
        }
        if (config.getScoreDirectorFactoryConfig() == null) {
            config.withConstraintProviderClass(constraints);
        }
        return config;
    }

    /** Puts these classes in place of the other kind's, so that one file serves for any term. */
    String nameIn(String xml) {
        String named = xml;
        for (var other : values()) {
            named = rename(named, other.entity, entity);
            named = rename(named, other.constraints, constraints);
            named = rename(named, other.conflictModel.getClass(), conflictModel.getClass());
        }
        return named;
    }

    private static String rename(String xml, Class<?> from, Class<?> to) {
        return xml.replaceAll(Pattern.quote(from.getName()) + "\\b", to.getName());
    }
}
