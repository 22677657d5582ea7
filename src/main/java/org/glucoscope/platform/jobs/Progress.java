package org.glucoscope.platform.jobs;

import java.util.function.DoubleConsumer;

/** Takes the share of some work that is done, from any thread. It throws if the work is no longer wanted. */
@FunctionalInterface
public interface Progress extends DoubleConsumer {
    /** Progress from 0 to 1 within one stage of the work. */
    default Progress stage(double from, double to) {
        return share -> accept(from + share * (to - from));
    }
}
