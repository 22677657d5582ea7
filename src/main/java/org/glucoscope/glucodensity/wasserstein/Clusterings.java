package org.glucoscope.glucodensity.wasserstein;

import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.wasserstein.method.EnergyClusters;
import org.glucoscope.numerics.Stats;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.jobs.JobContext;
import org.glucoscope.platform.jobs.JobHandler;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.results.Provenance;
import org.glucoscope.results.Study;
import org.glucoscope.results.StudyKind;
import org.glucoscope.results.StudyStore;
import org.glucoscope.trace.Refusal;
import org.glucoscope.trace.Warning;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Clusters subjects by their distributions, and assigns new ones. */
@Service
class Clusterings implements JobHandler<Clusterings.Request> {
    record Request(String cohort, int clusters, long seed, Curves.Choice curves) {}

    /**
     * Energy k-groups clusters. The method finds as many as it is asked for, whether or not the cohort falls into groups.
     *
     * @param unit The unit of the quantiles.
     * @param clusters The clusters, numbered from 1 by their rising mean.
     * @param explained The share of the energy dispersion that lies between clusters.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record Clustering(
            String unit,
            List<CurveGroup> clusters,
            @Nullable Double explained,
            List<Warning> warnings,
            Provenance provenance) {}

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
     * @param distances Their Wasserstein distance from each cluster's mean.
     * @param warnings What limits the result.
     * @param provenance How it was made.
     */
    record Assignment(String subject, int cluster, double[] distances, List<Warning> warnings, Provenance provenance) {}

    static final JobKind<Request> JOB = new JobKind<>("clustering", Request.class);
    static final StudyKind<Clustering, ClusterMember> KIND =
            new StudyKind<>("clusterings", 1, Clustering.class, ClusterMember[].class);

    private final CurveSource source;
    private final StudyStore studies;

    Clusterings(CurveSource source, StudyStore studies) {
        this.source = source;
        this.studies = studies;
    }

    @Override
    public JobKind<Request> kind() {
        return JOB;
    }

    @Override
    public void run(JobContext job, Request request) {
        int count = request.clusters();
        Gathered<Profile> data = source.gather(
                job.tenant(),
                request.cohort(),
                request.curves(),
                List.of(),
                2 * count,
                CurveSource.MOST_SUBJECTS,
                job.stage(0, 0.6));
        List<double[]> curves = request.curves().of(data);
        double[][] distances = Wasserstein.distances(curves);
        EnergyClusters fit = EnergyClusters.fit(distances, count, request.seed(), job.stage(0.6, 1));
        int[] labels = fit.labels();
        List<Integer> order = IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Stats.mean(
                        CurveGroup.of("", curves, i -> labels[i] == k).mean())))
                .toList();
        Clustering summary = new Clustering(
                request.curves().unit(),
                IntStream.range(0, count)
                        .mapToObj(rank ->
                                CurveGroup.of(String.valueOf(rank + 1), curves, i -> labels[i] == order.get(rank)))
                        .toList(),
                Stats.orNull(
                        1 - fit.dispersion() / new EnergyClusters(distances, new int[labels.length], 1).dispersion()),
                CohortProfiles.warnings(data),
                CurveSource.provenance(JOB.name(), request, data, List.of()));
        studies.commit(
                job,
                new StudyStore.Draft<>(
                        KIND,
                        request.cohort(),
                        summary,
                        request.curves(),
                        data.rows((subject, i) ->
                                List.of(new ClusterMember(subject.id(), order.indexOf(labels[i]) + 1, curves.get(i)))),
                        data.leftOut()));
    }

    Assignment assign(Tenant tenant, UUID id, CurveSource.SubjectQuestion question) {
        CurveSource.Asked asked = source.ask(tenant, KIND, id, question);
        Study<Clustering, ClusterMember> study = studies.get(tenant, KIND, id);
        List<double[]> curves =
                study.subjects().stream().map(ClusterMember::quantiles).toList();
        if (curves.isEmpty()) {
            throw Refusal.insufficient("All subjects of this clustering have been erased.");
        }
        List<CurveGroup> clusters = study.summary().clusters();
        EnergyClusters fit = new EnergyClusters(
                Wasserstein.distances(curves),
                study.subjects().stream()
                        .mapToInt(member -> member.cluster() - 1)
                        .toArray(),
                clusters.size());
        return new Assignment(
                asked.subject(),
                fit.assign(Wasserstein.distances(asked.curve(), curves)) + 1,
                Wasserstein.distances(
                        asked.curve(), clusters.stream().map(CurveGroup::mean).toList()),
                asked.warnings(),
                asked.provenance());
    }
}
