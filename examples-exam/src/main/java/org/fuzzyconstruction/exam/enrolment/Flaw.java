package org.fuzzyconstruction.exam.enrolment;

/** Something in the data that speaks against a reading. The text is a sentence without its full stop. */
record Flaw(Weight weight, String text) {

    enum Weight {
        /** Worth a warning. */
        SLIGHT,
        /** Any reading without it is better, but it may be true. */
        UNLIKELY,
        /** The user has to be asked. */
        GRAVE
    }
}
