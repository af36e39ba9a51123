/** Exam timetabling: no student sits two exams at once, and each student's exams are spread out. */
@NullMarked
package com.example.exams;

import org.jspecify.annotations.NullMarked;
