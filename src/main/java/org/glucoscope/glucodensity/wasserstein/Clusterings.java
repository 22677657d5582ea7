package org.glucoscope.glucodensity.wasserstein;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.wasserstein.method.EnergyClusters;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.results.Provenance;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Studies;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.studies.Trained;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Clusters subjects by their distributions, and assigns new ones. */
@Service
class Clusterings
        extends StudyType<Clusterings.Request, Clusterings.Clustering, Clusterings.ClusterMember, Curves.Choice> {
    record Request(String cohort, int clusters, long seed, Curves.Choice curves) implements StudyType.Request {}

    /**
     * Energy k-groups clusters. The method finds as many as it is asked for, whether or not the cohort falls into groups.
     *
     * @param unit The unit of the quantiles.
     * @param clusters The clusters, named from 1 by their rising mean. One that erasures leave with fewer than three members is no longer listed.
     * @param explained The share of the energy dispersion that lies between clusters.
     */
    record Clustering(
            String unit,
            List<CurveGroup> clusters,
            @Nullable Double explained) {}

    /**
     * One subject of a clustering.
     *
     * @param subject Their id.
     * @param cluster Their cluster, from 1.
     * @param quantiles Their quantile function.
     */
    record ClusterMember(String subject, int cluster, double[] quantiles) {}

    /**
     * The cluster of a subject.
     *
     * @param subject Their id.
     * @param cluster The cluster whose dispersion they raise least.
     * @param distances Their Wasserstein distance from each cluster's mean, by its number; null for one whose members have all been erased.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record Assignment(
            String subject,
            int cluster,
            List<@Nullable Double> distances,
            List<Warning> warnings,
            Provenance provenance) {}

    static final JobKind<Request> JOB = new JobKind<>("clustering", Request.class);
    static final StudyKind<Clustering, ClusterMember, Curves.Choice> KIND =
            new StudyKind<>("clusterings", Clustering.class, ClusterMember[].class, Curves.Choice.class);

    private final CurveSource source;
    private final Studies studies;

    Clusterings(CurveSource source, Studies studies) {
        super(KIND, JOB, CurveSource.VERSION);
        this.source = source;
        this.studies = studies;
    }

    @Override
    protected Computed<Clustering, ClusterMember, Curves.Choice> compute(
            List<Subject> members, Request request, Progress progress) {
        int count = request.clusters();
        Gathered<Profile> data = source.gather(
                members, request.curves(), List.of(), 2 * count, CurveSource.MOST_SUBJECTS, progress.stage(0, 0.6));
        List<double[]> curves = request.curves().of(data);
        double[][] distances = Wasserstein.distances(curves);
        EnergyClusters fit = EnergyClusters.fit(distances, count, request.seed(), progress.stage(0.6, 1));
        int[] labels = fit.labels();
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Stats.mean(
                        CurveGroup.of("", curves, i -> labels[i] == k).mean())))
                .toList();
        Clustering summary = new Clustering(
                request.curves().unit(),
                Lists.of(
                        count,
                        rank -> CurveGroup.of(String.valueOf(rank + 1), curves, i -> labels[i] == order.get(rank))),
                Stats.orNull(
                        1 - fit.dispersion() / new EnergyClusters(distances, new int[labels.length], 1).dispersion()));
        return new Computed<>(
                summary,
                request.curves(),
                data.rows((subject, i) ->
                        List.of(new ClusterMember(subject.id(), order.indexOf(labels[i]) + 1, curves.get(i)))),
                data.leftOut(),
                CohortProfiles.warnings(data),
                CurveSource.digest(data, List.of()));
    }

    @Override
    protected StudyText describe(Study<Clustering, ClusterMember> study) {
        return CurveReports.clustering(study);
    }

    /** Each cluster is described afresh, since its old mean less the rows that remain would be the erased curve. */
    @Override
    protected Optional<Kept<Clustering, Curves.Choice>> afterErasure(
            Clustering summary, Supplier<Curves.Choice> model, Remaining<ClusterMember> remaining) {
        List<ClusterMember> rows = remaining.allRows();
        List<double[]> curves = rows.stream().map(ClusterMember::quantiles).toList();
        List<CurveGroup> clusters = new ArrayList<>();
        for (CurveGroup cluster : summary.clusters()) {
            IntPredicate belongs =
                    i -> cluster.name().equals(String.valueOf(rows.get(i).cluster()));
            if (!Remaining.tooFew(
                    cluster.n(), IntStream.range(0, rows.size()).filter(belongs).count())) {
                clusters.add(CurveGroup.of(cluster.name(), curves, belongs));
            }
        }
        return Kept.of(new Clustering(summary.unit(), clusters, summary.explained()));
    }

    Assignment assign(Tenant tenant, UUID id, CurveSource.SubjectQuestion question) {
        Trained<Clustering, ClusterMember, Curves.Choice> study = studies.trainedWithRows(tenant, KIND, id);
        CurveSource.Asked asked = source.ask(tenant, KIND.path(), study, study.model(), question);
        Set<String> listed =
                study.summary().clusters().stream().map(CurveGroup::name).collect(Collectors.toSet());
        List<ClusterMember> members = study.rows().stream()
                .filter(member -> listed.contains(String.valueOf(member.cluster())))
                .toList();
        if (members.isEmpty()) {
            throw Refusal.insufficient("Erasures have left this clustering without a cluster.");
        }
        List<double[]> curves = members.stream().map(ClusterMember::quantiles).toList();
        int[] labels = members.stream().mapToInt(member -> member.cluster() - 1).toArray();
        EnergyClusters fit = new EnergyClusters(Wasserstein.distances(curves), labels, Resampling.groupCount(labels));
        List<@Nullable Double> distances = new ArrayList<>();
        for (int number = 1;
                number
                        <= study.rows().stream()
                                .mapToInt(ClusterMember::cluster)
                                .max()
                                .orElseThrow();
                number++) {
            int cluster = number;
            List<double[]> own = study.rows().stream()
                    .filter(member -> member.cluster() == cluster)
                    .map(ClusterMember::quantiles)
                    .toList();
            distances.add(own.isEmpty() ? null : Wasserstein.distance(asked.curve(), Wasserstein.mean(own)));
        }
        return new Assignment(
                asked.subject(),
                fit.assign(Wasserstein.distances(asked.curve(), curves)) + 1,
                distances,
                asked.warnings(),
                asked.provenance());
    }
}
