package org.glucoscope.platform.jobs;

import java.util.List;

/** Handlers that one bean makes, beside those that are beans themselves. */
public record JobHandlers(List<JobHandler<?>> all) {}
