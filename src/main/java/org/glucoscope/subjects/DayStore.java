package org.glucoscope.subjects;

import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;

/** Where new readings are merged with those that a subject has. */
public interface DayStore {
    Merge merge(Subject subject, Channel channel, Trace arrived);

    /** How many readings the subject has, with those that were merged. */
    long total(Subject subject, Quantity quantity);
}
