package org.fuzzyconstruction.exam.enrolment;

/** Something in the data that speaks against a reading, and any advice. Both are sentences without their full stops. */
record Flaw(Weight weight, String finding, String advice) {

    enum Weight {
        /** Worth a warning. */
        SLIGHT,
        /** Any reading without it is better, but it may be true. */
        UNLIKELY,
        /** The user has to be asked. */
        GRAVE
    }

    String text() {
        return advice.isEmpty() ? finding : finding + ". " + advice;
    }
}
