<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<timetable formatVersion="2" name="small">
    <rules maxPerDay="0" inARow="7" sameDay="5" nextDay="0" spread="2" mixedDurations="10" oneRoomEach="true">
        <frontLoad exams="2" periods="2" weight="6"/>
    </rules>
    <period label="0" start="2027-06-07T09:00" minutes="120"/>
    <period label="1" start="2027-06-07T13:00" minutes="120"/>
    <period label="2" start="2027-06-07T16:00" minutes="90" penalty="10"/>
    <period label="3" start="2027-06-08T09:00" minutes="120"/>
    <period label="4" start="2027-06-09T09:00" minutes="120" penalty="3"/>
    <room name="0" seats="6"/>
    <room name="1" seats="4" penalty="4"/>
    <exam code="0" title="" minutes="120" group="" fixed="" forbidden="" period="1">
        <seated room="0" students="5"/>
    </exam>
    <exam code="1" title="" minutes="90" group="" fixed="" forbidden="" period="3">
        <seated room="1" students="3"/>
    </exam>
    <exam code="2" title="" minutes="120" group="" fixed="" forbidden="" period="4">
        <seated room="0" students="3"/>
    </exam>
    <exam code="3" title="" minutes="60" group="" fixed="" forbidden="" period="3">
        <seated room="0" students="2"/>
    </exam>
    <exam code="4" title="" minutes="90" group="" fixed="" forbidden="" period="0" alone="true">
        <seated room="0" students="4"/>
    </exam>
    <exam code="5" title="" minutes="60" group="" fixed="" forbidden="" period="3">
        <seated room="0" students="2"/>
    </exam>
    <student id="1" exams="0 1"/>
    <student id="2" exams="0 2"/>
    <student id="3" exams="0 3"/>
    <student id="4" exams="0 4"/>
    <student id="5" exams="0"/>
    <student id="6" exams="1 2"/>
    <student id="7" exams="1 4"/>
    <student id="8" exams="2 4"/>
    <student id="9" exams="3 4"/>
    <student id="10" exams="5"/>
    <student id="11" exams="5"/>
    <relation exam="1" kind="after" other="0"/>
    <relation exam="3" kind="together" other="5"/>
    <relation exam="2" kind="apart" other="3"/>
</timetable>
