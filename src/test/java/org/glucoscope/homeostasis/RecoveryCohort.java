package org.glucoscope.homeostasis;

import java.util.Random;
import org.glucoscope.demo.SimulatedPerson;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.testing.Samples;
import org.glucoscope.trace.Meal;

/** Simulated people whose A1 + A2 is spread evenly in logarithms from 0.002 to 0.06. */
final class RecoveryCohort {
    private static final int MINUTES = 14 * 1440;

    private RecoveryCohort() {}

    /** Meals grow with the gain and vary between people, so that the size of a peak does not give the gain away. */
    static SimulatedPerson person(int number, int of, long seed, boolean skewed) {
        Random random = Resampling.random(seed, number);
        double gain = 0.002 * Math.pow(30, (number + 0.5) / of);
        double share = Stats.logistic(0.7 * random.nextGaussian());
        Control control = new Control(share * gain, (1 - share) * gain, 0.041 * Math.exp(0.3 * random.nextGaussian()));
        double appetite = Math.pow(gain / 0.01, 0.7) * Math.exp(0.2 * random.nextGaussian());
        SimulatedPerson gaussian = SimulatedPerson.of(1000 * seed + number, 14, control, 5, appetite);
        return skewed
                ? new SimulatedPerson(
                        gaussian.seed(), control, 5, withSkewedMeals(gaussian, appetite, random), gaussian.meals())
                : gaussian;
    }

    /** Each meal is absorbed along a gamma density of shape 3, which rises quickly and has a long tail. Euler's steps are of six seconds. */
    private static double[] withSkewedMeals(SimulatedPerson person, double appetite, Random random) {
        double[] input = new double[MINUTES + 1];
        for (Meal meal : person.meals()) {
            int start = (int) (meal.time().getEpochSecond() - Samples.START) / 60;
            double scale = 9 + 0.3 * meal.fatGrams();
            double amount = appetite
                    * (4 + 0.17 * (meal.carbsGrams() - meal.fibreGrams()))
                    * Math.exp(0.15 * random.nextGaussian());
            for (int t = 0; t < 400 && start + t <= MINUTES; t++) {
                input[start + t] += amount * t * t * Math.exp(-t / scale) / (2 * Math.pow(scale, 3));
            }
        }
        Control control = person.control();
        double[] glucose = new double[MINUTES + 1];
        double excess = 0;
        double v = 0;
        for (int step = 0; step <= 10 * MINUTES; step++) {
            glucose[step / 10] = 5 + excess;
            excess += 0.1
                    * (input[step / 10] - Control.BASAL_RATE - (control.a1() * excess + v) * (5 + Math.max(excess, 0)));
            v += 0.1 * control.lambda() * (control.a2() * excess - v);
        }
        return glucose;
    }
}
