package org.fuzzyconstruction.exam.check;

/** What a penalty is made of. */
public enum PenaltyPart {
    TWO_IN_A_ROW("twoInARow", "Two in a row", "A student has two exams in a row"),
    TWO_IN_A_DAY("twoInADay", "Two in a day", "A student has two exams on one day"),
    SUCCESSIVE_DAYS("successiveDays", "Successive days", "A student has exams on successive days"),
    PERIOD_SPREAD("periodSpread", "Period spread", "A student has exams a few periods apart"),
    MIXED_DURATIONS("mixedDurations", "Mixed durations", "Exams of different lengths share a room"),
    FRONT_LOAD("frontLoad", "Front load", "A large exam is late in the term"),
    ROOM_PENALTY("roomPenalty", "Room penalty", "An exam is in a room to avoid"),
    PERIOD_PENALTY("periodPenalty", "Period penalty", "An exam is in a period to avoid");

    private final String key;
    private final String label;
    private final String drawback;

    PenaltyPart(String key, String label, String drawback) {
        this.key = key;
        this.label = label;
        this.drawback = drawback;
    }

    /** In JSON. */
    public String key() {
        return key;
    }

    /** As ITC2007 names it. */
    public String label() {
        return label;
    }

    /** In an office's words. */
    public String drawback() {
        return drawback;
    }
}
