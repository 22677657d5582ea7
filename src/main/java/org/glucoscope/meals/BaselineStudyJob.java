package org.glucoscope.meals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.cohorts.CohortVariables;
import org.glucoscope.cohorts.CohortWork;
import org.glucoscope.cohorts.Gathered;
import org.glucoscope.digests.Digest;
import org.glucoscope.meals.BaselineAgreement.Agreements;
import org.glucoscope.meals.BaselineAgreement.CalibrationCell;
import org.glucoscope.meals.BaselineAgreement.ComparedMeal;
import org.glucoscope.meals.BaselineAgreement.GroupAgreement;
import org.glucoscope.meals.method.Increment;
import org.glucoscope.meals.method.MealResponse;
import org.glucoscope.meals.method.SampleSize;
import org.glucoscope.meals.method.Treatments;
import org.glucoscope.numerics.Lists;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.jobs.JobKind;
import org.glucoscope.platform.jobs.Progress;
import org.glucoscope.records.OmittedIfNull;
import org.glucoscope.refusals.Refusal;
import org.glucoscope.studies.Remaining;
import org.glucoscope.studies.Study;
import org.glucoscope.studies.StudyText;
import org.glucoscope.studies.StudyType;
import org.glucoscope.subjects.MealRepository;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.Selection;
import org.glucoscope.subjects.Subject;
import org.glucoscope.subjects.Variables;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Trace;
import org.glucoscope.warnings.Warning;
import org.glucoscope.warnings.WarningCode;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Repeats the baseline paper's comparison on a cohort's own meals. */
@Service
class BaselineStudyJob extends StudyType<BaselineStudyJob.Request, BaselineAgreement, ComparedMeal, Void> {
    /** {@code cuts} splits a numeric {@code groupBy}; each belongs to the group above it. */
    record Request(
            String cohort,
            List<MealType> mealTypes,
            @Nullable String groupBy,
            List<Double> cuts,
            BaselineParameters baseline,
            @OmittedIfNull @Nullable String control,
            Sizing trial,
            Selection selection)
            implements StudyType.Request {}

    /** The falls to detect, as shares, with the one-sided level and the power. */
    record Sizing(double iaucFall, double icmaxFall, double alpha, double power) {}

    static final JobKind<Request> JOB = new JobKind<>("baseline-study", Request.class);

    private static final List<BaselineParameters> GRID = DoubleStream.of(6, 8, 10, 12, 24)
            .boxed()
            .flatMap(hours -> IntStream.rangeClosed(2, 8)
                    .mapToObj(tens ->
                            new BaselineParameters(10.0 * tens, hours, BaselineParameters.PAPER.missingShare())))
            .toList();

    /** {@code grid} is empty unless the meal has every baseline of the grid. */
    private record Measured(Meal eaten, ComparedMeal meal, List<Increment> grid) {}

    private record Member(List<Measured> meals, int unusable, List<Warning> warnings) {}

    private final CohortWork cohorts;

    private final MealRepository meals;

    BaselineStudyJob(CohortWork cohorts, MealRepository meals) {
        super(BaselineAgreement.KIND, JOB, MealResponse.VERSION);
        this.cohorts = cohorts;

        this.meals = meals;
    }

    @Override
    protected Computed<BaselineAgreement, ComparedMeal, Void> compute(
            List<Subject> members, Request request, Progress progress) {

        CohortVariables.requireKnown(
                members, Stream.ofNullable(request.groupBy()).toList());
        Gathered<Member> data = cohorts.gatherReadings(
                members, request.selection(), progress.stage(0, 0.9), selected -> measure(selected, request));
        List<Measured> all = data.values().stream()
                .flatMap(member -> member.meals().stream())
                .toList();
        if (all.size() < 3) {
            throw Refusal.insufficient("The study needs three meals of the types " + request.mealTypes()
                    + " with a 24 h baseline and two hours of readings.");
        }
        List<ComparedMeal> rows = all.stream().map(Measured::meal).toList();
        Predicate<ComparedMeal> sizing = sizing(data, request.control());
        List<Measured> complete =
                all.stream().filter(meal -> !meal.grid().isEmpty()).toList();
        List<CalibrationCell> grid = Lists.of(
                complete.isEmpty() ? 0 : GRID.size(),
                cell -> new CalibrationCell(
                        GRID.get(cell).percentile(),
                        GRID.get(cell).windowHours(),
                        complete.size(),
                        Agreements.of(
                                complete.stream()
                                        .map(meal -> meal.grid().get(cell))
                                        .toList(),
                                complete.stream()
                                        .map(meal -> meal.meal().atMeal())
                                        .toList())));
        List<Warning> warnings = new ArrayList<>(data.warnings(Member::warnings));
        int unusable = data.values().stream().mapToInt(Member::unusable).sum();
        if (unusable > 0) {
            warnings.add(
                    new Warning(
                            WarningCode.MEALS_LEFT_OUT,
                            unusable
                                    + " meals lack a baseline or two hours of readings. Each subject's meal-responses says which."));
        }
        BaselineAgreement summary = new BaselineAgreement(
                request.selection().unitOrDefault(),
                agreement("all", rows, sizing, request),
                rows.stream()
                        .filter(row -> row.group() != null)
                        .collect(Collectors.groupingBy(
                                row -> requireNonNull(row.group()), TreeMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(group -> agreement(group.getKey(), group.getValue(), sizing, request))
                        .toList(),
                grid,
                grid.stream()
                        .min(Comparator.comparingDouble(
                                cell -> Math.abs(cell.agreement().baseline().bias())))
                        .orElse(null),
                request.control() == null
                        ? "All " + rows.size()
                                + " meals pooled, so differences between foods count as noise. Give a control to size from one food."
                        : "Each subject's mean response to " + request.control() + ", from "
                                + rows.stream().filter(sizing).count() + " meals.");
        return new Computed<>(
                summary,
                null,
                data.rows((subject, i) -> requireNonNull(data.included().get(subject)).meals().stream()
                        .map(Measured::meal)
                        .toList()),
                data.leftOut(),
                warnings,
                Digest.of(StoredJson.write(rows)));
    }

    @Override
    protected StudyText describe(Study<BaselineAgreement, ComparedMeal> study) {
        return BaselineStudyReport.of(study);
    }

    @Override
    protected Optional<Kept<BaselineAgreement, Void>> afterErasure(
            BaselineAgreement summary, Supplier<Void> model, Remaining<ComparedMeal> remaining) {
        if (summary.overall().subjects() < Remaining.FEWEST) {
            return Optional.empty();
        }
        List<ComparedMeal> rows = remaining.allRows();
        List<GroupAgreement> groups = summary.groups().stream()
                .filter(group -> !Remaining.tooFew(
                        group.subjects(),
                        rows.stream()
                                .filter(row -> group.name().equals(row.group()))
                                .map(ComparedMeal::subject)
                                .distinct()
                                .count()))
                .toList();
        return Kept.of(new BaselineAgreement(
                summary.unit(),
                summary.overall(),
                groups,
                summary.calibration(),
                summary.leastBiased(),
                summary.sizedFrom()));
    }

    private Member measure(SelectedTrace selected, Request request) {
        Subject subject = requireNonNull(selected.subject());
        Trace trace = selected.context();
        Baseline baseline = new Baseline(trace, request.baseline());
        List<Baseline> grid =
                GRID.stream().map(parameters -> new Baseline(trace, parameters)).toList();
        List<Meal> eaten = meals.within(subject, selected.period()).stream()
                .filter(meal -> request.mealTypes().contains(meal.typeOrOther()))
                .toList();
        List<Measured> measured = new ArrayList<>();
        for (Meal meal : eaten) {
            long start = meal.time().getEpochSecond();
            Increment cgb = trace.covers(start, start + Increment.SECONDS)
                    ? Increment.of(trace, start, baseline.at(start), selected.unit())
                    : null;
            if (cgb != null) {
                List<Increment> cells = grid.stream()
                        .flatMap(cell -> Stream.ofNullable(Increment.of(trace, start, cell.at(start), selected.unit())))
                        .toList();
                measured.add(new Measured(
                        meal,
                        new ComparedMeal(
                                subject.id(),
                                meal.time(),
                                group(subject, request),
                                cgb,
                                requireNonNull(Increment.of(trace, start, trace.valueAt(start), selected.unit()))),
                        cells.size() == GRID.size() ? cells : List.of()));
            }
        }
        if (measured.isEmpty()) {
            throw Refusal.insufficient("No meal of the chosen types has a 24 h baseline and two hours of readings.");
        }
        return new Member(
                measured,
                eaten.size() - measured.size(),
                selected.warningsWithMealsAnd(Baselines.validityWarnings(selected)));
    }

    private static @Nullable String group(Subject subject, Request request) {
        Object value = request.groupBy() == null ? null : subject.variables().get(request.groupBy());
        List<Double> cuts = request.cuts();
        if (!(value instanceof Double number) || cuts.isEmpty()) {
            return value == null ? null : Variables.category(value);
        }
        int above = (int) cuts.stream().filter(cut -> number >= cut).count();
        return ((above > 0 ? "from " + Variables.category(cuts.get(above - 1)) : "")
                        + (above < cuts.size() ? " below " + Variables.category(cuts.get(above)) : ""))
                .strip();
    }

    private static Predicate<ComparedMeal> sizing(Gathered<Member> data, @Nullable String control) {
        if (control == null) {
            return meal -> true;
        }
        Treatments treatments = new Treatments(
                data.values().stream()
                        .map(member ->
                                member.meals().stream().map(Measured::eaten).toList())
                        .toList(),
                control);
        return data.values().stream()
                .flatMap(member -> member.meals().stream())
                .filter(meal -> treatments.of(meal.eaten()).equals(Optional.of(treatments.control())))
                .map(Measured::meal)
                .collect(Collectors.toSet())::contains;
    }

    private static BaselineAgreement.GroupAgreement agreement(
            String name, List<ComparedMeal> rows, Predicate<ComparedMeal> sizing, Request request) {
        Sizing trial = request.trial();
        Collection<List<ComparedMeal>> units = rows.stream()
                .filter(sizing)
                .collect(Collectors.groupingBy(
                        row -> request.control() == null ? row : row.subject(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
        Map<String, SampleSize> sizes = new TreeMap<>();
        Map.<String, Function<ComparedMeal, Increment>>of("Cgb", ComparedMeal::cgb, "AtMeal", ComparedMeal::atMeal)
                .forEach((baseline, of) -> {
                    Function<ToDoubleFunction<Increment>, double[]> means = value -> Vectors.of(
                            units, own -> Stats.mean(Vectors.of(own, row -> value.applyAsDouble(of.apply(row)))));
                    if (!units.isEmpty()) {
                        sizes.put(
                                "iauc" + baseline,
                                SampleSize.of(
                                        means.apply(Increment::iauc), trial.iaucFall(), trial.alpha(), trial.power()));
                        sizes.put(
                                "icmax" + baseline,
                                SampleSize.of(
                                        means.apply(Increment::icmax),
                                        trial.icmaxFall(),
                                        trial.alpha(),
                                        trial.power()));
                    }
                });
        return new BaselineAgreement.GroupAgreement(
                name,
                rows.size(),
                (int) rows.stream().map(ComparedMeal::subject).distinct().count(),
                BaselineAgreement.Agreements.of(
                        rows.stream().map(ComparedMeal::cgb).toList(),
                        rows.stream().map(ComparedMeal::atMeal).toList()),
                sizes);
    }
}
