package org.glucoscope.demo;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.GaussianInput;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.trace.Flags;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Meal;
import org.glucoscope.trace.MealType;
import org.glucoscope.trace.Trace;
import org.glucoscope.trace.TraceBuilder;

/**
 * A made-up person whose glucose follows the homeostasis model, driven by meals and by spells of exertion. The equations
 * are stepped here in the plainest way, apart from the solver that fits them, so that each can check the other.
 *
 * @param glucose True glucose in mmol/L, at every minute from the start.
 */
public record SimulatedPerson(long seed, Control control, double setPoint, double[] glucose, List<Meal> meals) {
    public static final Instant START = Instant.parse("2025-03-03T00:00:00Z");

    private static final int DAY = 1440;
    private static final int STEPS_PER_MINUTE = 4;
    private static final double NOISE_MEMORY_MINUTES = 15;
    private static final Map<MealType, Integer> MEAL_MINUTES =
            new EnumMap<>(Map.of(MealType.BREAKFAST, 450, MealType.LUNCH, 760, MealType.DINNER, 1150));

    private static final List<Meal> TEST_FOODS = List.of(
            breakfast("control", 70, 10, 0),
            breakfast("fibre", 70, 10, 15),
            breakfast("fat", 70, 35, 0),
            breakfast("half portion", 35, 5, 0));

    /** Someone between healthy and mildly impaired. */
    public static SimulatedPerson of(long seed, int days) {
        return of(seed, days, (day, meal) -> meal);
    }

    /** The same person, whose breakfasts are four test foods, in a random order within each four days. */
    public static SimulatedPerson inTrial(long seed, int days) {
        return of(
                seed,
                days,
                (day, meal) -> meal.type() != MealType.BREAKFAST
                        ? meal
                        : TEST_FOODS
                                .get(
                                        Resampling.permutation(
                                                TEST_FOODS.size(),
                                                Resampling.random(seed, 1000L + day / TEST_FOODS.size()))[
                                                day % TEST_FOODS.size()])
                                .at(meal.time(), null));
    }

    private static SimulatedPerson of(long seed, int days, BiFunction<Integer, Meal, Meal> served) {
        Random random = Resampling.random(seed, 0);
        double impairment = random.nextDouble();
        Control control = new Control(
                0.008 * Math.exp(-1.3 * impairment + 0.2 * random.nextGaussian()),
                0.008 * Math.exp(-1.3 * impairment + 0.2 * random.nextGaussian()),
                0.035 * Math.exp(0.2 * random.nextGaussian()));
        return of(seed, days, control, 4.8 + 2 * impairment * impairment + 0.2 * random.nextGaussian(), 1, served);
    }

    /** {@code appetite} scales every input; stronger control needs more of it to give peaks of the same size. */
    public static SimulatedPerson of(long seed, int days, Control control, double setPoint, double appetite) {
        return of(seed, days, control, setPoint, appetite, (day, meal) -> meal);
    }

    private static SimulatedPerson of(
            long seed,
            int days,
            Control control,
            double setPoint,
            double appetite,
            BiFunction<Integer, Meal, Meal> served) {
        Random random = Resampling.random(seed, 1);
        double[] input = new double[days * DAY + 1];
        List<Meal> meals = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            for (Map.Entry<MealType, Integer> usual : MEAL_MINUTES.entrySet()) {
                int minute = day * DAY + usual.getValue() + random.nextInt(90) - 45;
                double carbs = 25 + random.nextInt(70);
                double fat = 5 + random.nextInt(35);
                double protein = 10 + random.nextInt(35);
                double fibre = random.nextInt(10);
                Meal meal = served.apply(
                        day,
                        new Meal(
                                START.plusSeconds(60L * minute),
                                usual.getKey(),
                                carbs,
                                protein,
                                fat,
                                fibre,
                                null,
                                null,
                                null));
                meals.add(meal);
                double width = 13
                        + 0.4 * requireNonNull(meal.fatGrams())
                        + 0.1 * requireNonNull(meal.proteinGrams())
                        + 3 * random.nextDouble();
                double amount = appetite
                        * (4 + 0.17 * (requireNonNull(meal.carbsGrams()) - requireNonNull(meal.fibreGrams())))
                        * Math.exp(0.15 * random.nextGaussian());
                add(input, new GaussianInput(amount / (width * Math.sqrt(2 * Math.PI)), minute + 2 * width, width));
            }
            add(
                    input,
                    new GaussianInput(
                            -appetite * (0.035 + 0.025 * random.nextDouble()),
                            day * DAY + 180 + random.nextInt(60),
                            18 + 10 * random.nextDouble()));
        }
        return new SimulatedPerson(seed, control, setPoint, integrate(control, setPoint, input), meals);
    }

    /** What a sensor shows: whole mg/dL with autocorrelated noise, clipped to 40 and 400. */
    public Trace sensor(int intervalMinutes, double noiseMgDl) {
        Random random = Resampling.random(seed, 100L + intervalMinutes);
        double memory = Math.exp(-intervalMinutes / NOISE_MEMORY_MINUTES);
        TraceBuilder readings = new TraceBuilder(glucose.length / intervalMinutes + 1);
        double noise = noiseMgDl * random.nextGaussian();
        for (int minute = 0; minute < glucose.length - 1; minute += intervalMinutes) {
            noise = memory * noise + Math.sqrt(1 - memory * memory) * noiseMgDl * random.nextGaussian();
            double mgDl = Math.rint(GlucoseUnit.MMOL_L.toMgDl(glucose[minute]) + noise);
            readings.add(
                    START.getEpochSecond() + 60L * minute,
                    Stats.clamp(mgDl, 40, 400),
                    mgDl < 40 ? Flags.LOW : mgDl > 400 ? Flags.HIGH : 0);
        }
        return readings.build();
    }

    /** Laboratory values and outcomes that follow from the person's glucose, with noise. */
    public Map<String, Object> variables() {
        Random random = Resampling.random(seed, 2);
        double mean = GlucoseUnit.MMOL_L.toMgDl(Stats.mean(glucose));
        double sd = GlucoseUnit.MMOL_L.toMgDl(Stats.sd(glucose));
        return Map.of(
                "simulated",
                "yes",
                "age",
                30.0 + random.nextInt(45),
                "sex",
                random.nextBoolean() ? "F" : "M",
                "bmi",
                tenths(19 + 0.3 * sd + 2 * random.nextGaussian()),
                "hba1c",
                tenths((mean + 50) / 28.7 + 0.2 * random.nextGaussian()),
                "fpg",
                Math.rint(GlucoseUnit.MMOL_L.toMgDl(setPoint) + 5 * random.nextGaussian()),
                "ogtt_2h",
                Math.rint(30 + 4 * sd + 12 * random.nextGaussian()),
                "progressed",
                random.nextDouble() < Stats.logistic((mean - 112) / 7) ? 1.0 : 0.0);
    }

    private static Meal breakfast(String treatment, double carbs, double fat, double fibre) {
        return new Meal(START, MealType.BREAKFAST, carbs, 15.0, fat, fibre, null, null, treatment);
    }

    private static void add(double[] input, GaussianInput bump) {
        int last = (int) Math.min(input.length - 1, bump.centreMinutes() + 5 * bump.widthMinutes());
        for (int minute = (int) Math.max(0, bump.centreMinutes() - 5 * bump.widthMinutes()); minute <= last; minute++) {
            input[minute] += bump.at(minute);
        }
    }

    /** The midpoint method. */
    private static double[] integrate(Control control, double setPoint, double[] input) {
        double[] glucose = new double[input.length];
        glucose[0] = setPoint;
        double h = 1.0 / STEPS_PER_MINUTE;
        double e = 0;
        double v = 0;
        for (int minute = 1; minute < input.length; minute++) {
            for (int step = 0; step < STEPS_PER_MINUTE; step++) {
                double net =
                        input[minute - 1] + (step + 0.5) * h * (input[minute] - input[minute - 1]) - Control.BASAL_RATE;
                double midE = e + h / 2 * (net - (control.a1() * e + v) * (setPoint + Math.max(e, 0)));
                double midV = v + h / 2 * control.lambda() * (control.a2() * e - v);
                e += h * (net - (control.a1() * midE + midV) * (setPoint + Math.max(midE, 0)));
                v += h * control.lambda() * (control.a2() * midE - midV);
            }
            glucose[minute] = setPoint + e;
        }
        return glucose;
    }

    private static double tenths(double value) {
        return Math.rint(10 * value) / 10;
    }
}
