package org.glucoscope.glucodensity.wasserstein;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.glucodensity.CohortProfiles;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Wasserstein;
import org.glucoscope.glucodensity.wasserstein.method.EnergyTest;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyKind;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.springframework.stereotype.Service;

/** Tests whether two groups of subjects differ in their distributions. */
@Service
class GroupTests extends StudyType<GroupTests.Request, GroupTests.GroupTest, GroupTests.GroupMember, Void> {
    record Request(
            String cohort, String groupBy, List<String> groups, int permutations, long seed, Curves.Choice curves)
            implements StudyType.Request {}

    /**
     * A two-group energy test on Wasserstein distances. It takes the subjects to be independent people.
     *
     * @param groupBy The variable that forms the groups.
     * @param unit The unit of the quantiles and distances.
     * @param groups The two groups. One that erasures leave with fewer than three members is no longer listed.
     * @param distance The Wasserstein distance between their means.
     * @param statistic The energy statistic.
     * @param pValue (1 + exceedances) / (1 + permutations).
     */
    record GroupTest(
            String groupBy, String unit, List<CurveGroup> groups, double distance, double statistic, double pValue) {}

    /**
     * One subject of a group test.
     *
     * @param subject Their id.
     * @param group Their group.
     */
    record GroupMember(String subject, String group) {}

    static final JobKind<Request> JOB = new JobKind<>("group-test", Request.class);
    static final StudyKind<GroupTest, GroupMember, Void> KIND =
            new StudyKind<>("group-tests", GroupTest.class, GroupMember[].class, Void.class);

    private final CurveSource source;

    GroupTests(CurveSource source) {
        super(KIND, JOB, CurveSource.VERSION);
        this.source = source;
    }

    @Override
    protected Computed<GroupTest, GroupMember, Void> compute(
            List<Subject> members, Request request, Progress progress) {
        List<String> variables = List.of(request.groupBy());
        Function<Subject, String> groupOf =
                subject -> Variables.category(requireNonNull(subject.variables().get(request.groupBy())));
        Gathered<Profile> data = source.gather(
                        members, request.curves(), variables, 4, CurveSource.MOST_SUBJECTS, progress.stage(0, 0.6))
                .without((subject, profile) -> Optional.of("In neither of the two groups.")
                        .filter(reason ->
                                !request.groups().isEmpty() && !request.groups().contains(groupOf.apply(subject))));
        List<String> labels = data.subjects().stream().map(groupOf).toList();
        List<String> names = labels.stream().distinct().sorted().toList();
        if (names.size() != 2 || names.stream().anyMatch(name -> Collections.frequency(labels, name) < 2)) {
            throw new Refusal(
                    ProblemCode.UNSUITABLE_VARIABLE,
                    "The test needs two groups of at least two subjects, and " + request.groupBy() + " gives "
                            + names.size() + " groups. Choose two with groups.");
        }
        List<double[]> curves = request.curves().of(data);
        boolean[] inFirst = new boolean[labels.size()];
        IntStream.range(0, inFirst.length)
                .forEach(i -> inFirst[i] = labels.get(i).equals(names.get(0)));
        EnergyTest test = EnergyTest.of(
                Wasserstein.distances(curves), inFirst, request.permutations(), request.seed(), progress.stage(0.6, 1));
        List<CurveGroup> groups = names.stream()
                .map(name -> CurveGroup.of(name, curves, i -> labels.get(i).equals(name)))
                .toList();
        GroupTest summary = new GroupTest(
                request.groupBy(),
                request.curves().unit(),
                groups,
                Wasserstein.distance(groups.get(0).mean(), groups.get(1).mean()),
                test.statistic(),
                test.pValue());
        return new Computed<>(
                summary,
                null,
                data.rows((subject, i) -> List.of(new GroupMember(subject.id(), labels.get(i)))),
                data.leftOut(),
                CohortProfiles.warnings(data),
                CurveSource.digest(data, variables));
    }

    @Override
    protected StudyText describe(Study<GroupTest, GroupMember> study) {
        return CurveReports.groupTest(study);
    }

    @Override
    protected Optional<Kept<GroupTest, Void>> afterErasure(
            GroupTest summary, Supplier<Void> model, Remaining<GroupMember> remaining) {
        List<String> labels =
                remaining.allRows().stream().map(GroupMember::group).toList();
        List<CurveGroup> groups = summary.groups().stream()
                .filter(group -> !Remaining.tooFew(group.n(), Collections.frequency(labels, group.name())))
                .toList();
        return Kept.of(new GroupTest(
                summary.groupBy(), summary.unit(), groups, summary.distance(), summary.statistic(), summary.pValue()));
    }
}
