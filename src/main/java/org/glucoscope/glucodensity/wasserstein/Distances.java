package org.glucoscope.glucodensity.wasserstein;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.LeftOut;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;

/**
 * The Wasserstein distance between every pair of members.
 *
 * @param unit The unit of the distances.
 * @param subjects The members, in the order of the rows and columns.
 * @param distances The matrix.
 * @param leftOut The members that have no profile.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
record Distances(
        String unit,
        List<String> subjects,
        double[][] distances,
        List<LeftOut> leftOut,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    @Override
    public void writeTo(Csv csv) {
        csv.row(Stream.concat(Stream.of("subject"), subjects.stream()).toList());
        for (int i = 0; i < distances.length; i++) {
            csv.row(Stream.concat(
                            Stream.of(subjects.get(i)),
                            Arrays.stream(distances[i]).boxed())
                    .toList());
        }
    }

    static Distances of(Gathered<Profile> data, Curves.Choice choice) {
        return new Distances(
                choice.unit(),
                data.subjects().stream().map(Subject::id).toList(),
                Wasserstein.distances(choice.of(data)),
                data.leftOutList(),
                CohortProfiles.warnings(data),
                Provenance.of("distances", CurveSource.VERSION, choice, CurveSource.digest(data, List.of())));
    }
}
