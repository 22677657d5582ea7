package org.glucoscope.subjects;

import org.glucoscope.trace.Channel;
import org.glucoscope.trace.Merge;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Quantity;
import org.glucoscope.trace.Trace;

/** Where new readings are merged with those that a subject has. */
public interface DayStore {
    Merge merge(Subject subject, Channel channel, Trace arrived);

    /** How many readings the subject has, with those that were merged. */
    long total(Subject subject, Quantity quantity);

    /** Puts a trace in place of whatever a channel has on some whole days. */
    void replace(Subject subject, Channel channel, Period days, Trace trace);
}
