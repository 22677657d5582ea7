package org.glucoscope.subjects;

/** Announces, within its transaction, that a subject is about to be erased. They are locked, and their rows are still there. */
public record Erasure(Subject subject) {}
