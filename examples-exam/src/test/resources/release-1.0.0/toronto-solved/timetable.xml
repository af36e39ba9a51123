<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<timetable formatVersion="1" name="small">
    <rules maxPerDay="0" inARow="16" sameDay="8" nextDay="2"/>
    <period label="1" minutes="0"/>
    <period label="2" minutes="0"/>
    <period label="3" minutes="0"/>
    <period label="4" minutes="0"/>
    <period label="5" minutes="0"/>
    <period label="6" minutes="0"/>
    <exam code="0001" title="" minutes="0" group="" fixed="" forbidden="" period="1"/>
    <exam code="0002" title="" minutes="0" group="" fixed="" forbidden="" period="0"/>
    <exam code="0003" title="" minutes="0" group="" fixed="" forbidden="" period="4"/>
    <exam code="0004" title="" minutes="0" group="" fixed="" forbidden="" period="5"/>
    <exam code="0005" title="" minutes="0" group="" fixed="" forbidden="" period="5"/>
    <exam code="0006" title="" minutes="0" group="" fixed="" forbidden="" period="3"/>
    <exam code="0007" title="" minutes="0" group="" fixed="" forbidden="" period="5"/>
    <exam code="0008" title="" minutes="0" group="" fixed="" forbidden="" period="0"/>
    <student id="1" exams="0 1 2 5"/>
    <student id="2" exams="0 3 7"/>
    <student id="3" exams="0 4 5"/>
    <student id="4" exams="0 2 6"/>
    <student id="5" exams="0 1 3"/>
    <student id="6" exams="0 2 4 7"/>
    <student id="7" exams="1 6"/>
    <student id="8" exams="3 5 7"/>
    <student id="9" exams="1 2 4"/>
    <student id="10" exams="5 6 7"/>
</timetable>
