package org.glucoscope.cohorts.imports;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.warnings.Warning;

/**
 * Whom the files of an import are read for: a job, or a request for its plan.
 *
 * @param processor Runs a stretch of heavy work, for which the heap has been set aside.
 * @param readElsewhere What another replica has made of a source, by its number.
 */
public record ImportRun(
        Tenant tenant,
        Consumer<Warning> warn,
        Progress progress,
        Consumer<Runnable> processor,
        IntFunction<Optional<List<byte[]>>> readElsewhere) {}
