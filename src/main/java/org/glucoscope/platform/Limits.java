package org.glucoscope.platform;

import org.glucoscope.refusals.Refusal;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.util.unit.DataSize;

/**
 * The settings under {@code glucoscope.limits}.
 *
 * @param fileSize One file, after decompression.
 * @param importSize All files of a cohort import, after decompression.
 * @param healthExportSize The Apple Health exports of one request, after decompression.
 * @param jsonSize A JSON request body.
 * @param analysisReadings Readings in the period of one analysis.
 * @param queuedJobs Unfinished jobs of one tenant.
 * @param requestsPerMinute Of one key or token on one replica; 0 for no limit.
 */
@ConfigurationProperties("glucoscope.limits")
public record Limits(
        @DefaultValue("100MB") DataSize fileSize,
        @DefaultValue("1GB") DataSize importSize,
        @DefaultValue("8GB") DataSize healthExportSize,
        @DefaultValue("10MB") DataSize jsonSize,
        @DefaultValue("10000") int zipEntries,
        @DefaultValue("5000000") int subjectReadings,
        @DefaultValue("1000000") int analysisReadings,
        @DefaultValue("50") int queuedJobs,
        @DefaultValue("30000") int requestsPerMinute) {
    private static final int HEAP_BYTES_PER_PARSED_READING = 200;
    private static final int HEAP_BYTES_PER_ANALYSED_READING = 1000;

    /** The most readings that one file may hold on this server's heap. */
    public long readingsPerFile() {
        return Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_PARSED_READING;
    }

    /** Work on a cohort holds something of every member at once. */
    public static void checkCohort(int members, int heapBytesEach) {
        long most = Runtime.getRuntime().maxMemory() / heapBytesEach;
        if (members > most) {
            throw Refusal.tooLarge("An analysis covers at most " + most
                    + " subjects on this server. Use a smaller cohort, or give the service a larger heap.");
        }
    }

    public void checkAnalysable(long readings) {
        if (readings > analysisReadings) {
            throw Refusal.tooLarge(
                    "One analysis covers at most " + analysisReadings + " readings. Narrow it with from and to.");
        }
        long most = Runtime.getRuntime().maxMemory() / HEAP_BYTES_PER_ANALYSED_READING;
        if (readings > most) {
            throw new HeapTooSmall(
                    Refusal.tooLarge(
                            "One analysis covers at most " + most
                                    + " readings of a subject on this server. Narrow it with from and to, or give the service a larger heap."));
        }
    }

    /** A refusal that another replica might not give. It fails the whole of a cohort's work, whose members must not depend on where it ran. */
    public static final class HeapTooSmall extends RuntimeException {
        private static final long serialVersionUID = 1;

        HeapTooSmall(Refusal cause) {
            super(cause);
        }
    }
}
