package org.glucoscope.cohorts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.Tenant;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Traces;
import org.glucoscope.trace.Finding;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

/** Goes through a cohort subject by subject, holding only what the work keeps of each. */
@Service
public class CohortWork {
    private static final Set<ProblemCode> LEAVE_OUT = Set.of(
            ProblemCode.NO_READINGS,
            ProblemCode.INSUFFICIENT_DATA,
            ProblemCode.UNKNOWN_SENSOR,
            ProblemCode.LIMIT_EXCEEDED);

    private static final int USUAL_HEAP_BYTES_EACH = 50_000;

    private record Outcome<T>(@Nullable T value, String reason) {}

    private final CohortRepository cohorts;
    private final Workload workload;
    private final Traces traces;
    private final int heapBytesEach;

    @Autowired
    CohortWork(CohortRepository cohorts, Workload workload, Traces traces) {
        this(cohorts, workload, traces, USUAL_HEAP_BYTES_EACH);
    }

    private CohortWork(CohortRepository cohorts, Workload workload, Traces traces, int heapBytesEach) {
        this.heapBytesEach = heapBytesEach;
        this.traces = traces;
        this.cohorts = cohorts;
        this.workload = workload;
    }

    /** For work that needs less heap for each member than most, and so can take a larger cohort. */
    public CohortWork needing(int bytesEach) {
        return new CohortWork(cohorts, workload, traces, bytesEach);
    }

    public List<Subject> members(Tenant tenant, String cohortId) {
        return cohorts.members(cohorts.get(tenant, cohortId));
    }

    /** The work on each member, for another replica to do ahead of a job. It must store its own result. */
    public List<Runnable> parts(Tenant tenant, String cohortId, Function<Subject, ?> work) {
        return members(tenant, cohortId).stream()
                .<Runnable>map(member -> () -> attempt(member, work))
                .toList();
    }

    /** {@link #gather} for work on each member's selected readings, whose warnings are kept. {@code admit} may refuse a member before they are loaded. */
    public <T> Gathered<T> gatherReadings(
            List<Subject> members,
            Selection selection,
            DoubleConsumer progress,
            Consumer<Subject> admit,
            Function<SelectedTrace, T> work) {
        Map<Subject, List<WarningCode>> cautions = new ConcurrentHashMap<>();
        Gathered<T> data = gather(members, progress, member -> {
            admit.accept(member);
            SelectedTrace selected = traces.select(member, selection);
            cautions.put(
                    member,
                    selected.findings().stream().map(Finding::code).distinct().toList());
            return work.apply(selected);
        });
        return new Gathered<>(data.included(), data.leftOut(), cautions);
    }

    public <T> Gathered<T> gatherReadings(
            List<Subject> members, Selection selection, DoubleConsumer progress, Function<SelectedTrace, T> work) {
        return gatherReadings(members, selection, progress, member -> {}, work);
    }

    /** A subject whose data cannot serve is left out with the reason; any other failure fails the whole. */
    public <T> Gathered<T> gather(List<Subject> members, DoubleConsumer progress, Function<Subject, T> work) {
        Limits.checkCohort(members.size(), heapBytesEach);
        List<Outcome<T>> outcomes = workload.map(members.size(), progress, index -> attempt(members.get(index), work));
        Gathered<T> gathered = new Gathered<>(new LinkedHashMap<>(), new LinkedHashMap<>(), Map.of());
        for (int i = 0; i < members.size(); i++) {
            T value = outcomes.get(i).value();
            if (value == null) {
                gathered.leftOut().put(members.get(i), outcomes.get(i).reason());
            } else {
                gathered.included().put(members.get(i), value);
            }
        }
        return gathered;
    }

    private static <T> Outcome<T> attempt(Subject subject, Function<Subject, T> work) {
        try {
            return new Outcome<>(work.apply(subject), "");
        } catch (Refusal refusal) {
            if (!LEAVE_OUT.contains(refusal.code())) {
                throw refusal;
            }
            return new Outcome<>(null, refusal.detail());
        }
    }
}
