package org.glucoscope.platform.jobs;

/** A kind of job, by its stored name and the record that its request is stored as. */
public record JobKind<R>(String name, Class<R> requestType) {}
