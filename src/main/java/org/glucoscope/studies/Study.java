package org.glucoscope.studies;

import java.util.List;
import java.util.function.UnaryOperator;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.records.Inline;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * What a job made of a cohort.
 *
 * @param head Which study it is.
 * @param summary What it found about the cohort.
 * @param subjects What it found about each subject, without those who have been erased since.
 * @param leftOut The members that could not be used.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 * @param next Present if a limit was given and more subjects follow: the cursor of the next page.
 */
public record Study<S, R>(
        @Inline StudyHead head,
        @Inline S summary,
        List<R> subjects,
        List<LeftOut> leftOut,
        List<Warning> warnings,
        Provenance provenance,
        @OmittedIfNull @Nullable String next)
        implements Tabular {
    public Study<S, R> map(UnaryOperator<R> change) {
        return new Study<>(head, summary, subjects.stream().map(change).toList(), leftOut, warnings, provenance, next);
    }

    /** The summary if that is a table, or else the subjects. */
    @Override
    public void writeTo(Csv csv) {
        if (summary instanceof Tabular table) {
            table.writeTo(csv);
        } else if (!subjects.isEmpty()) {
            csv.records(subjects.get(0).getClass(), subjects);
        }
    }
}
