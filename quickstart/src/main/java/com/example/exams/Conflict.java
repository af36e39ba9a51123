package com.example.exams;

/** So many students sit both of the exams with these codes. */
public record Conflict(String left, String right, int students) {}
