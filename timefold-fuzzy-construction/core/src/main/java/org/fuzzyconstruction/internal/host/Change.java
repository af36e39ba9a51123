package org.fuzzyconstruction.internal.host;

/** What a {@code ProblemChange} has done to one entity or fact. */
public record Change(Object subject, Kind kind) {
    /** To assign a variable is to edit its entity. */
    public enum Kind {
        ADDED,
        REMOVED,
        EDITED
    }
}
