package org.fuzzyconstruction;

import static java.util.Objects.requireNonNull;

import org.fuzzyconstruction.internal.host.UserClasses;
import org.fuzzyconstruction.internal.source.ModelSettings;
import org.jspecify.annotations.Nullable;

/** The properties that tell any part of the plugin how to read a user's model. */
abstract class ModelProperties {
    private @Nullable ConflictModel<?, ?, ?> conflictModel;
    private @Nullable String variableName;
    private boolean learns = true;
    private final Object identity = new Object();

    ModelProperties() {}

    /** The name of a class that implements {@link ConflictModel}. */
    public void setConflictModelClass(String conflictModelClass) {
        conflictModel = UserClasses.instantiate("conflictModelClass", conflictModelClass.strip(), ConflictModel.class);
    }

    /** Java only: as {@link #setConflictModelClass}, with an instance. */
    public void setConflictModel(ConflictModel<?, ?, ?> conflictModel) {
        this.conflictModel = requireNonNull(conflictModel);
    }

    /**
     * With several planning variables: the one that plays the period. The default is one whose name or type speaks of
     * time, or else the one with most values.
     */
    public void setVariableName(String variableName) {
        this.variableName = variableName.strip();
    }

    /** With {@code auto}, the default, the constraints are learnt where no conflict model is given; with {@code off} not. */
    public void setLearning(String learning) {
        learns = isFirstOf("learning", learning, "auto", "off");
    }

    ModelSettings model() {
        return new ModelSettings(conflictModel, variableName, learns, identity);
    }

    /** Takes text, because Timefold would turn a mistyped boolean into false. */
    static boolean isFirstOf(String property, String value, String first, String second) {
        if (!first.equalsIgnoreCase(value.strip()) && !second.equalsIgnoreCase(value.strip())) {
            throw new IllegalArgumentException(
                    "The %s (%s) is unknown. Maybe use one of [%s, %s]?".formatted(property, value, first, second));
        }
        return first.equalsIgnoreCase(value.strip());
    }

    static void require(boolean isValid, String property, Object value, String validValues) {
        if (!isValid) {
            throw new IllegalArgumentException("The %s (%s) must be %s.".formatted(property, value, validValues));
        }
    }
}
