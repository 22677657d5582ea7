package org.glucoscope.uploads;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.glucoscope.numerics.Lists;
import org.glucoscope.trace.LocalOffset;
import org.glucoscope.warnings.Warning;

/** The report of an upload that gathers batches, as the sum of theirs. */
final class GatheredReport {
    private GatheredReport() {}

    static UploadReport of(UUID id, List<UploadReport> batches) {
        UploadReport sum = UploadReport.of(new BatchBuilder(batches.get(0).format()).build(), null)
                .completed(id, 0, List.of(), null);
        for (UploadReport batch : batches) {
            sum = plus(sum, batch);
        }
        return sum;
    }

    static UploadReport plus(UploadReport sum, UploadReport batch) {
        int found = sum.found() + batch.found();
        return new UploadReport(
                sum.id(),
                sum.format(),
                found,
                sum.added() + batch.added(),
                sum.duplicates() + batch.duplicates(),
                Stream.of(sum.first(), batch.first())
                        .filter(Objects::nonNull)
                        .min(Comparator.naturalOrder())
                        .orElse(null),
                Stream.of(sum.last(), batch.last())
                        .filter(Objects::nonNull)
                        .max(Comparator.naturalOrder())
                        .orElse(null),
                found == 0 ? null : (total(sum) + total(batch)) / found,
                sum.meals() + batch.meals(),
                Lists.concat(sum.sensors(), batch.sensors()).stream()
                        .distinct()
                        .sorted()
                        .toList(),
                null,
                sum.found() == 0 ? batch.sourceUnit() : sum.sourceUnit(),
                null,
                sum.rows().plus(batch.rows()),
                List.of(),
                sum.readerVersion(),
                sum.options(),
                LocalOffset.joined(Lists.concat(sum.localOffsets(), batch.localOffsets())),
                List.of(),
                null,
                requireNonNullElse(sum.batches(), 0) + 1,
                Lists.concat(sum.warnings(), newKinds(sum.warnings(), batch.warnings())));
    }

    private static double total(UploadReport report) {
        return report.found() * requireNonNullElse(report.meanMgDl(), 0.0);
    }

    private static List<Warning> newKinds(List<Warning> known, List<Warning> more) {
        return more.stream()
                .filter(warning -> known.stream().noneMatch(earlier -> earlier.code() == warning.code()))
                .map(warning -> new Warning(
                        warning.code(), "In one of a day's batches, and perhaps in later ones: " + warning.message()))
                .toList();
    }
}
