package org.glucoscope.meals.response.method;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.glucoscope.numerics.Lists;
import org.glucoscope.refusals.Refusal;

/** A model for each kind of input that the training meals allow. It is stored as it stands, and holds no meal. */
public record ResponseModels(Map<Inputs, RiseModel> models, List<TrainingRange> ranges) {
    public static final int VERSION = 1;

    /** People differ in their usual rise, in how it grows with carbohydrate, and in how much more it does so in the morning. */
    private static final List<Term> OWN = List.of(Term.CONSTANT, Term.CARBS, Term.MORNING_CARBS);

    /** A forecast, and which model made it. */
    public record Chosen(Inputs inputs, Forecast forecast) {}

    public static ResponseModels train(List<List<Occasion>> people) {
        Map<Inputs, RiseModel> models = new EnumMap<>(Inputs.class);
        for (Inputs inputs : Inputs.values()) {
            RiseModel.train(people, inputs.terms(), OWN).ifPresent(model -> models.put(inputs, model));
        }
        if (!models.containsKey(Inputs.CARBS_ONLY_NO_RECENT_READINGS)) {
            throw Refusal.insufficient("A model needs " + RiseModel.FEWEST_MEALS + " meals from "
                    + RiseModel.FEWEST_SUBJECTS + " subjects in every training fold, with responses that vary.");
        }
        return new ResponseModels(
                models,
                TrainingRange.of(people.stream()
                        .flatMap(List::stream)
                        .filter(Occasion::isScorable)
                        .toList()));
    }

    /** One person's meals in time order; nothing for one that is not predictable. */
    public List<Optional<Chosen>> predict(List<Occasion> meals) {
        return choose(byInputs(meals), meals.size());
    }

    /** The inputs in which a predictable meal lies beyond the training meals. */
    public List<TrainingRange.Input> outside(Occasion meal) {
        return ranges.stream()
                .filter(range -> range.excludes(meal))
                .map(TrainingRange::input)
                .toList();
    }

    SortedMap<Inputs, List<Optional<Forecast>>> byInputs(List<Occasion> meals) {
        SortedMap<Inputs, List<Optional<Forecast>>> forecasts = new TreeMap<>();
        models.forEach((inputs, model) -> forecasts.put(inputs, model.predict(meals)));
        return forecasts;
    }

    static List<Optional<Chosen>> choose(SortedMap<Inputs, List<Optional<Forecast>>> byInputs, int meals) {
        return Lists.of(
                meals,
                i -> byInputs.entrySet().stream()
                        .flatMap(model ->
                                model.getValue().get(i).map(forecast -> new Chosen(model.getKey(), forecast)).stream())
                        .findFirst());
    }
}
