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

/** The file's shape, for Jakarta XML Binding. Exams and periods are referred to by their place in the file, from 0. */
@XmlRootElement(name = "timetable")
@XmlAccessorType(XmlAccessType.NONE)
final class SavedTimetable {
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

    static final class SavedRules {
        @XmlAttribute
        int maxPerDay;

        @XmlAttribute
        int inARow = Rules.DEFAULT.inARow();

        @XmlAttribute
        int sameDay = Rules.DEFAULT.sameDay();

        @XmlAttribute
        int nextDay = Rules.DEFAULT.nextDay();
    }

    static final class SavedPeriod {
        @XmlAttribute
        String label = "";

        @XmlAttribute
        @Nullable
        String start;

        @XmlAttribute
        int minutes;

        /** Since version 2. */
        @XmlAttribute
        @Nullable
        Integer day;
    }

    static final class SavedRoom {
        @XmlAttribute
        String name = "";

        @XmlAttribute
        int seats;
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
    }

    static final class SavedStudent {
        @XmlAttribute
        String id = "";

        @XmlAttribute
        String exams = "";
    }
}
