<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<timetable formatVersion="1" name="term">
    <rules maxPerDay="2" inARow="9" sameDay="5" nextDay="1"/>
    <period label="Thu am" start="2027-05-13T09:00" minutes="180"/>
    <period label="Thu noon" start="2027-05-13T13:00" minutes="120"/>
    <period label="Thu pm" start="2027-05-13T16:00" minutes="90"/>
    <period label="Fri am" start="2027-05-14T09:00" minutes="180"/>
    <period label="Fri pm" start="2027-05-14T14:00" minutes="120"/>
    <period label="Mon am" start="2027-05-17T09:30" minutes="150"/>
    <period label="Mon pm" start="2027-05-17T14:00" minutes="120"/>
    <room name="Aula Süd" seats="4"/>
    <room name="Lab 2" seats="3"/>
    <exam code="ALG1" title="Algebra" minutes="180" group="" fixed="" forbidden="" period="3"/>
    <exam code="BIO1" title="Cells, tissues &amp; organs" minutes="120" group="" fixed="" forbidden="0 1 2" period="4"/>
    <exam code="CHE1" title="Chemistry &lt;practical&gt;" minutes="90" group="" fixed="2" forbidden="" period="2"/>
    <exam code="0420" title="Statistics" minutes="150" group="" fixed="3 5" forbidden="" period="5"/>
    <exam code="FRE1" title="Français" minutes="90" group="languages" fixed="" forbidden="" period="6"/>
    <exam code="LAW1" title="" minutes="60" group="" fixed="" forbidden="4" period="0"/>
    <exam code="GER1" title="German" minutes="120" group="languages" fixed="" forbidden="0 5" period="6"/>
    <exam code="+ART" title="Drawing" minutes="0" group="" fixed="" forbidden="" period="1"/>
    <student id="001" exams="0 1 2 3"/>
    <student id="002" exams="0 4 5"/>
    <student id="003" exams="0 3 6"/>
    <student id="004" exams="0 2 7"/>
    <student id="005" exams="0 1 4"/>
    <student id="006" exams="0 2 5 6"/>
    <student id="007" exams="1 7"/>
    <student id="008" exams="3 4 5"/>
    <student id="009" exams="1 2 6"/>
    <student id="010" exams="3 5 7"/>
</timetable>
