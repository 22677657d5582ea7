package org.glucoscope.metrics;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.cohorts.Cohort;
import org.glucoscope.cohorts.CohortRepository;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.metrics.CohortMetrics.MemberMetrics;
import org.glucoscope.metrics.method.EpisodeBasis;
import org.glucoscope.metrics.method.Metrics;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.web.Page;
import org.glucoscope.platform.web.Paging;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.warnings.Absence;
import org.glucoscope.warnings.Absences;
import org.glucoscope.warnings.Warning;
import org.springframework.stereotype.Service;

/** Sorts, filters and pages a cohort's metrics. A page's rows are computed afresh, and the order comes from stored keys. */
@Service
class CohortTable {
    private static final int MEMBERS_AT_ONCE = 500;

    private record Computed(MemberMetrics row, String digest) {}

    private final CohortRepository cohorts;
    private final CohortWork work;
    private final SortKeyRepository keys;
    private final MetricsService metrics;

    CohortTable(CohortRepository cohorts, CohortWork work, SortKeyRepository keys, MetricsService metrics) {
        this.cohorts = cohorts;
        this.work = work;
        this.keys = keys;
        this.metrics = metrics;
    }

    CohortMetrics page(Cohort cohort, Selection selection, EpisodeBasis basis, MemberOrder order, Paging paging) {
        List<MemberOrder.Place> arranged = order.arrange(
                order.needsKeys()
                        ? places(cohort, selection, basis, order.key())
                        : cohorts.memberIds(cohort).stream()
                                .map(id -> new MemberOrder.Place(id, 0, 0))
                                .toList());
        Page<String> page = order.page(arranged, paging).map(MemberOrder.Place::id);
        List<Subject> members = cohorts.members(cohort, page.items());
        Gathered<Computed> data = gather(members, selection, basis);
        return new CohortMetrics(
                selection.unitOrDefault(),
                members.stream().map(member -> row(data, member, selection)).toList(),
                page.next(),
                arranged.size(),
                data.tally(computed -> computed.row().warnings()),
                Provenance.of("metrics", Metrics.VERSION, selection.withUnit(), data.digest(Computed::digest))
                        .with(Map.of("episodeBasis", basis)));
    }

    /** The keys are in mg/dL, since the unit does not change the order. Each batch is stored as it is done, so a request that is cut short is not lost. */
    private List<MemberOrder.Place> places(Cohort cohort, Selection given, EpisodeBasis basis, int key) {
        Selection selection = new Selection(given.from(), given.to(), given.sensor(), null, given.skipFirstHours());
        List<SortKeyRepository.Entry> entries = keys.entries(
                cohort, Digest.of(StoredJson.write(List.of(selection, basis, Metrics.VERSION, MemberOrder.KEYS))), key);
        List<MemberOrder.Place> places = new ArrayList<>(entries.stream()
                .flatMap(entry -> Stream.ofNullable(entry.place()))
                .toList());
        List<SortKeyRepository.Entry> stale =
                entries.stream().filter(entry -> entry.place() == null).toList();
        for (int from = 0; from < stale.size(); from += MEMBERS_AT_ONCE) {
            Map<String, String> digests = stale.stream()
                    .skip(from)
                    .limit(MEMBERS_AT_ONCE)
                    .collect(Collectors.toMap(SortKeyRepository.Entry::id, SortKeyRepository.Entry::digest));
            List<Subject> members = cohorts.members(cohort, List.copyOf(digests.keySet()));
            Gathered<Computed> data = gather(members, selection, basis);
            List<double[]> fresh = members.stream()
                    .map(member -> MemberOrder.keys(row(data, member, selection)))
                    .toList();
            keys.store(
                    cohort.tenant(),
                    members,
                    members.stream()
                            .map(member -> requireNonNull(digests.get(member.id())))
                            .toList(),
                    fresh);
            places.addAll(Lists.of(
                    members.size(),
                    i -> new MemberOrder.Place(members.get(i).id(), fresh.get(i)[key], (int) fresh.get(i)[0])));
        }
        return places;
    }

    private Gathered<Computed> gather(List<Subject> members, Selection selection, EpisodeBasis basis) {
        return work.gatherReadings(members, selection, share -> {}, selected -> {
            Absences absent = new Absences();
            Metrics own = MetricsService.of(selected, basis, false, absent);
            List<Warning> warnings = selected.warningsAnd(MetricsService.warnings(selected, own.sufficiency()));
            RangeChange change = RangeChange.of(selected, metrics.previous(selected, basis, own, new Absences()));
            return new Computed(
                    new MemberMetrics(
                            requireNonNull(selected.subject()).id(),
                            selected.unit(),
                            own,
                            absent.list(),
                            warnings,
                            selected.trace().last(),
                            change,
                            Attention.of(own, change, warnings)),
                    selected.trace().digest());
        });
    }

    private static MemberMetrics row(Gathered<Computed> data, Subject member, Selection selection) {
        Computed computed = data.included().get(member);
        return computed != null
                ? computed.row()
                : new MemberMetrics(
                        member.id(),
                        selection.unitOrDefault(),
                        null,
                        List.of(new Absence(
                                "metrics", requireNonNull(data.leftOut().get(member)))),
                        List.of(),
                        null,
                        null,
                        Attention.NO_READINGS);
    }
}
