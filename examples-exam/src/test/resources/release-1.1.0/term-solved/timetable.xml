<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<timetable formatVersion="2" name="term">
    <rules maxPerDay="2" inARow="9" sameDay="5" nextDay="1" maxInDays="3/3" specialArrangements="true">
        <frontLoad exams="1" periods="4" weight="56"/>
    </rules>
    <period label="Mon am" start="2027-06-07T09:00" minutes="225"/>
    <period label="Mon pm" start="2027-06-07T14:00" minutes="150"/>
    <period label="Tue am" start="2027-06-08T09:00" minutes="225"/>
    <period label="Tue pm" start="2027-06-08T14:00" minutes="120"/>
    <period label="Wed am" start="2027-06-09T09:30" minutes="180"/>
    <period label="Thu am" start="2027-06-10T09:00" minutes="180"/>
    <period label="Thu eve" start="2027-06-10T17:00" minutes="150" penalty="7"/>
    <period label="Fri am" start="2027-06-11T09:00" minutes="180"/>
    <room name="Aula Süd" seats="5" building="Altbau" unavailable="4"/>
    <room name="Raum 1" seats="3" building="Altbau" penalty="2"/>
    <room name="Lab 2" seats="4" building="Science"/>
    <exam code="ALG1" title="Algebra" minutes="180" group="" fixed="" forbidden="" period="0">
        <extraTime student="003" amount="25%"/>
        <seated room="1" students="3"/>
        <seated room="0" students="4"/>
    </exam>
    <exam code="ALG2" title="Rings, fields &amp; groups" minutes="120" group="" fixed="" forbidden="" period="7">
        <extraTime student="009" amount="30"/>
        <seated room="2" students="4"/>
    </exam>
    <exam code="CHE1" title="Chemistry &lt;practical&gt;" minutes="90" group="" fixed="3" forbidden="" period="3" alone="true" rooms="2">
        <extraTime student="009" amount="30"/>
        <seated room="2" students="4"/>
    </exam>
    <exam code="0420" title="Statistics" minutes="120" group="" fixed="" forbidden="0" period="5">
        <extraTime student="003" amount="25%"/>
        <seated room="0" students="2"/>
    </exam>
    <exam code="FRE1" title="Français" minutes="90" group="languages" fixed="" forbidden="" period="4">
        <seated room="1" students="3"/>
    </exam>
    <exam code="LAW1" title="" minutes="60" group="" fixed="" forbidden="" period="7" rooms="0 1">
        <seated room="0" students="3"/>
    </exam>
    <exam code="GER1" title="German" minutes="120" group="languages" fixed="" forbidden="" period="4">
        <extraTime student="003" amount="25%"/>
        <extraTime student="009" amount="30"/>
        <seated room="2" students="4"/>
    </exam>
    <exam code="+ART" title="Drawing" minutes="0" group="" fixed="" forbidden="" period="5">
        <seated room="2" students="3"/>
    </exam>
    <student id="001" exams="0 1 2 3"/>
    <student id="002" exams="0 4 5"/>
    <student id="003" exams="0 3 6"/>
    <student id="004" exams="0 2 7"/>
    <student id="005" exams="0 1 4"/>
    <student id="006" exams="0 2 5 6"/>
    <student id="007" exams="0 1 7"/>
    <student id="008" exams="4 6"/>
    <student id="009" exams="1 2 6"/>
    <student id="010" exams="5 7"/>
    <relation exam="1" kind="after" other="0"/>
    <relation exam="3" kind="apart" other="5"/>
</timetable>
