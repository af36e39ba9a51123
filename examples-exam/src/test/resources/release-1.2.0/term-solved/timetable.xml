<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<timetable formatVersion="3" name="term">
    <rules maxPerDay="0" inARow="16" sameDay="8" nextDay="2"/>
    <period label="Mon am" start="2027-06-14T09:00" minutes="240"/>
    <period label="Mon pm" start="2027-06-14T14:00" minutes="180"/>
    <period label="Tue am" start="2027-06-15T09:00" minutes="240"/>
    <period label="Wed am" start="2027-06-16T09:00" minutes="240"/>
    <room name="Hall" seats="4" building="North"/>
    <room name="Studio" seats="3" building="North"/>
    <exam code="HIS1" title="Modern history" minutes="120" group="" fixed="" forbidden="" period="3">
        <extraTime student="02" amount="25%"/>
        <seated room="1" students="3"/>
        <seated room="0" students="3"/>
    </exam>
    <exam code="GEO1" title="Maps, land &amp; sea" minutes="90" group="" fixed="" forbidden="" period="2">
        <extraTime student="02" amount="25%"/>
        <seated room="0" students="2"/>
    </exam>
    <exam code="WEB1" title="Online quiz" minutes="60" group="" fixed="" forbidden="" period="0" rooms="none"/>
    <exam code="MAT1" title="Analysis" minutes="180" group="" fixed="" forbidden="" period="0">
        <extraTime student="02" amount="25%"/>
        <seated room="1" students="2"/>
    </exam>
    <exam code="MUS1" title="Música" minutes="90" group="" fixed="" forbidden="" period="2" rooms="1">
        <seated room="1" students="2"/>
    </exam>
    <student id="01" exams="0 1 2" name="Student, First"/>
    <student id="02" exams="0 1 3" name="Student Zwölf"/>
    <student id="03" exams="0 2" name="=Third student"/>
    <student id="04" exams="0 3" name="Student &lt;4&gt;"/>
    <student id="05" exams="0 2 4" name="Student 5"/>
    <student id="06" exams="0 4"/>
</timetable>
