package org.glucoscope.platform.jobs;

import java.util.List;
import java.util.UUID;
import org.glucoscope.platform.Tenant;

/** A replica's offer to do parts of a job that runs on another. */
public interface Assistance {
    Tenant tenant();

    UUID job();

    /** Does some of the parts, from the end, so many at a time. Each must store its own result. */
    void share(List<Runnable> parts, int atATime);
}
