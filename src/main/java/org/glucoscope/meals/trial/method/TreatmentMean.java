package org.glucoscope.meals.trial.method;

import java.util.List;
import org.glucoscope.numerics.Estimate;
import org.glucoscope.numerics.Lists;

/**
 * The meals of one treatment. Each subject counts once, with the mean of their repeats, and intervals are 95 %.
 *
 * @param treatment The treatment.
 * @param subjects How many had it.
 * @param meals How many meals.
 * @param response The mean response.
 * @param curve The mean rise over the baseline, every five minutes from the meal until two hours after.
 */
public record TreatmentMean(String treatment, int subjects, int meals, Estimate response, List<Estimate> curve) {
    public static TreatmentMean of(List<Visit> visits, String treatment) {
        List<Visit> own = visits.stream()
                .filter(visit -> visit.treatment().equals(treatment))
                .toList();
        double[] responses = Visit.means(own, treatment, Visit::response);
        return new TreatmentMean(
                treatment,
                responses.length,
                own.size(),
                Estimate.ofMean(responses),
                Lists.of(
                        Visit.POINTS,
                        step -> Estimate.ofMean(Visit.means(own, treatment, visit -> visit.curve()[step]))));
    }
}
