package org.fuzzyconstruction.exam.check;

/** What a penalty is made of. */
public enum PenaltyPart {
    TWO_IN_A_ROW("twoInARow", "Two in a row"),
    TWO_IN_A_DAY("twoInADay", "Two in a day"),
    SUCCESSIVE_DAYS("successiveDays", "Successive days"),
    PERIOD_SPREAD("periodSpread", "Period spread"),
    MIXED_DURATIONS("mixedDurations", "Mixed durations"),
    FRONT_LOAD("frontLoad", "Front load"),
    ROOM_PENALTY("roomPenalty", "Room penalty"),
    PERIOD_PENALTY("periodPenalty", "Period penalty");

    private final String key;
    private final String label;

    PenaltyPart(String key, String label) {
        this.key = key;
        this.label = label;
    }

    /** In JSON. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }
}
