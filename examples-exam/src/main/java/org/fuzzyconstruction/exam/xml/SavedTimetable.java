package org.fuzzyconstruction.exam.xml;

import jakarta.xml.bind.annotation.XmlAccessType;
import jakarta.xml.bind.annotation.XmlAccessorType;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.ArrayList;
import java.util.List;
import org.fuzzyconstruction.exam.term.Rules;
import org.jspecify.annotations.Nullable;

/** The file's shape, for Jakarta XML Binding. Exams, periods and rooms are referred to by their place in the file,
 * from 0. What may be null, but for a period's start, is new since version 1 and written only where it says something. */
@XmlRootElement(name = "timetable")
@XmlAccessorType(XmlAccessType.NONE)
final class SavedTimetable {
    /** In place of an exam's rooms, from version 3. */
    static final String NO_ROOM = "none";

    @XmlAttribute
    String formatVersion = "";

    @XmlAttribute
    String name = "";

    @XmlElement
    SavedRules rules = new SavedRules();

    @XmlElement(name = "period")
    List<SavedPeriod> periods = new ArrayList<>();

    @XmlElement(name = "room")
    List<SavedRoom> rooms = new ArrayList<>();

    @XmlElement(name = "exam")
    List<SavedExam> exams = new ArrayList<>();

    @XmlElement(name = "student")
    List<SavedStudent> students = new ArrayList<>();

    @XmlElement(name = "relation")
    List<SavedRelation> relations = new ArrayList<>();

    /** From version 4: those that are cancelled, or whose identifier does not follow from the code and the year. */
    @XmlElement(name = "event")
    List<SavedEvent> events = new ArrayList<>();

    static final class SavedEvent {
        @XmlAttribute
        String code = "";

        @XmlAttribute
        String id = "";

        @XmlAttribute
        String start = "";

        @XmlAttribute
        boolean cancelled;
    }

    static final class SavedRelation {
        @XmlAttribute
        int exam = -1;

        @XmlAttribute
        String kind = "";

        @XmlAttribute
        int other = -1;
    }

    static final class SavedFrontLoad {
        @XmlAttribute
        int exams;

        @XmlAttribute
        int periods;

        @XmlAttribute
        int weight;
    }

    static final class SavedExtraTime {
        @XmlAttribute
        String student = "";

        /** Such as 25%, or minutes. */
        @XmlAttribute
        String amount = "";
    }

    static final class SavedShare {
        @XmlAttribute
        int room = -1;

        @XmlAttribute
        int students;
    }

    static final class SavedRules {
        @XmlAttribute
        int maxPerDay;

        @XmlAttribute
        int inARow = Rules.DEFAULT.inARow();

        @XmlAttribute
        int sameDay = Rules.DEFAULT.sameDay();

        @XmlAttribute
        int nextDay = Rules.DEFAULT.nextDay();

        @XmlAttribute
        @Nullable
        Integer spread;

        @XmlAttribute
        @Nullable
        Integer mixedDurations;

        @XmlAttribute
        @Nullable
        Boolean oneRoomEach;

        /** Such as "3/5 4/7". */
        @XmlAttribute
        @Nullable
        String maxInDays;

        @XmlAttribute
        @Nullable
        Boolean specialArrangements;

        @XmlElement
        @Nullable
        SavedFrontLoad frontLoad;
    }

    static final class SavedPeriod {
        @XmlAttribute
        String label = "";

        @XmlAttribute
        @Nullable
        String start;

        @XmlAttribute
        int minutes;

        @XmlAttribute
        @Nullable
        Integer day;

        @XmlAttribute
        @Nullable
        Integer penalty;
    }

    static final class SavedRoom {
        @XmlAttribute
        String name = "";

        @XmlAttribute
        int seats;

        @XmlAttribute
        @Nullable
        String building;

        @XmlAttribute
        @Nullable
        String unavailable;

        @XmlAttribute
        @Nullable
        Integer penalty;
    }

    static final class SavedExam {
        @XmlAttribute
        String code = "";

        @XmlAttribute
        String title = "";

        @XmlAttribute
        int minutes;

        @XmlAttribute
        String group = "";

        @XmlAttribute
        String fixed = "";

        @XmlAttribute
        String forbidden = "";

        @XmlAttribute
        String period = "";

        @XmlAttribute
        @Nullable
        Boolean alone;

        @XmlAttribute
        @Nullable
        String rooms;

        @XmlElement(name = "extraTime")
        List<SavedExtraTime> extraTimes = new ArrayList<>();

        @XmlElement(name = "seated")
        List<SavedShare> shares = new ArrayList<>();
    }

    static final class SavedStudent {
        @XmlAttribute
        String id = "";

        @XmlAttribute
        String exams = "";

        /** From version 3. */
        @XmlAttribute
        @Nullable
        String name;

        /** From version 4. See {@link SavedSeats}. */
        @XmlAttribute
        @Nullable
        String seats;
    }
}
