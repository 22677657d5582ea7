package org.glucoscope.meals;

import java.util.List;
import org.glucoscope.baseline.Baselines;
import org.glucoscope.baseline.method.Baseline;
import org.glucoscope.baseline.method.BaselineParameters;
import org.glucoscope.digests.Digest;
import org.glucoscope.meals.method.MealResponse;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.StoredJson;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.warnings.Warning;

/**
 * The responses to a period's meals.
 *
 * @param unit The unit of glucose.
 * @param trace The readings of the period.
 * @param meals One for each meal, in time order.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record MealResponses(
        GlucoseUnit unit, TraceInfo trace, List<MealResponse> meals, List<Warning> warnings, Provenance provenance)
        implements Tabular {
    @Override
    public void writeTo(Csv csv) {
        csv.records(MealResponse.class, meals);
    }

    public static MealResponses of(SelectedTrace selected, List<Meal> eaten, BaselineParameters parameters) {
        Baseline baseline = new Baseline(selected.context(), parameters);
        return new MealResponses(
                selected.unit(),
                selected.info(),
                Lists.of(eaten.size(), i -> MealResponse.of(eaten, i, selected.context(), baseline, selected.unit())),
                selected.warningsWithMealsAnd(Baselines.validityWarnings(selected)),
                Provenance.of(
                                "meal-responses",
                                MealResponse.VERSION,
                                parameters,
                                selected.context()
                                        .addTo(new Digest())
                                        .add(StoredJson.write(eaten))
                                        .hex())
                        .on(selected));
    }
}
