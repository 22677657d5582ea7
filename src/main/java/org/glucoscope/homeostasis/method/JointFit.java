package org.glucoscope.homeostasis.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Parallel;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;

/**
 * One A1, A2 and lambda for all of a subject's peaks, or troughs, each with its own input. The inputs scatter around a
 * typical size, which is estimated too. Gauss-Newton steps on these four cost time linear in the episodes.
 */
public final class JointFit {
    private static final int SIZE = WindowFit.SHARED.length;
    private static final int MOST_STEPS = 40;
    private static final double LONGEST_STEP = 0.7;
    private static final double TOLERANCE = 0.03;

    /** How far a subject's usual set point and input width may lie from those assumed, as SDs. */
    private static final double SET_POINT_DOUBT_MMOL_L = 0.3;

    private static final double LOG_WIDTH_DOUBT = 0.3;

    /** The SD, in logarithms, of the errors of the gain that more episodes do not shrink, as found by simulation. */
    private static final double GAIN_DOUBT = 0.15;

    /** How much longer than a Gaussian's the tail of a meal's absorption may be. */
    private static final double ABSORPTION_TAIL_MINUTES = 25;

    private static final Control PRIOR_CENTRE = new Control(0.01, 0.012, Control.MID_RANGE.lambda());

    /** One bootstrap estimate. A1 and A2 trade against each other, so adding their linearised logarithms would overstate the gain; it is linearised itself. */
    public record Replicate(Control control, double gain) {}

    private final JointSettings settings;
    private final double[] priorMean;
    private final double[] priorSd;
    private double[] shared;
    private List<WindowFit> fits;

    public JointFit(List<JointWindow> windows, JointSettings settings) {
        this.settings = settings;
        priorMean = Vectors.concat(PRIOR_CENTRE.logs(), new double[] {
            Math.log(JointSettings.typicalInput(windows.get(0).readings().kind()))
        });
        priorSd = new double[] {
            settings.priorLogSd(), settings.priorLogSd(), settings.priorLogSd(), settings.typicalInputLogSd()
        };
        // Real traces lie well below the paper's mid-range gains, so the search starts there.
        double[] start = Vectors.of(SIZE, a -> priorMean[a] - (a < 2 ? 0.6 : 0));
        shared = start;
        fits = Parallel.IDLE_CORES.map(windows.size(), k -> WindowFit.first(windows.get(k), start, settings));
        descend(windows);
    }

    public Control control() {
        return Control.ofLogs(shared);
    }

    /** The geometric mean of the episodes' total inputs, in mmol/L. */
    public double typicalInput() {
        return Math.exp(shared[3]);
    }

    public double setPoint() {
        return Stats.median(Vectors.of(fits, WindowFit::setPoint));
    }

    /** For A1, A2 and lambda: how far the estimate lies from the prior's centre, in prior SDs. */
    public double[] shifts() {
        return Vectors.of(3, a -> (shared[a] - priorMean[a]) / priorSd[a]);
    }

    /** For A1, A2 and lambda: the posterior over the prior SD. */
    public double[] posteriorOverPriorSd() {
        double[][] covariance = precision(total()).inverse();
        return Vectors.of(3, a -> Math.sqrt(covariance[a][a]) / priorSd[a]);
    }

    /**
     * Estimates from resampled episodes, each by one Gauss-Newton step. The centres of the priors are drawn afresh too: what is
     * assumed of all episodes alike does not average out, and a parameter that the data say nothing about would get a narrow interval.
     */
    public List<Replicate> bootstrap() {
        Random random = Resampling.random(settings.seed(), 0);
        List<Replicate> estimates = new ArrayList<>();
        Control fitted = control();
        double[][] contributions = Vectors.rows(fits.size(), k -> fits.get(k).contribution(settings));
        int[] times = new int[fits.size()];
        for (int resample = 0; resample < settings.resamples(); resample++) {
            Arrays.fill(times, 0);
            for (int draw = 0; draw < times.length; draw++) {
                times[random.nextInt(0, times.length)]++;
            }
            double[] drawn = new double[contributions[0].length];
            for (int k = 0; k < times.length; k++) {
                if (times[k] > 0) {
                    Vectors.addScaled(drawn, times[k], contributions[k]);
                }
            }
            double[] step = step(
                    drawn,
                    Vectors.of(SIZE, a -> priorMean[a] + priorSd[a] * random.nextGaussian()),
                    SET_POINT_DOUBT_MMOL_L * random.nextGaussian(),
                    LOG_WIDTH_DOUBT * random.nextGaussian());
            estimates.add(new Replicate(
                    Control.ofLogs(Vectors.of(SIZE, a -> shared[a] - step[a])),
                    fitted.gain()
                            * Math.exp(-(fitted.a1() * step[0] + fitted.a2() * step[1]) / fitted.gain()
                                    + GAIN_DOUBT * random.nextGaussian())));
        }
        return estimates;
    }

    /**
     * The gain that looks like a given one if meals are absorbed with a long tail. Glucose returns with the time constant 1 / (gain x set point), to which that
     * tail adds. Where the tail could explain all of the return, only the paper's healthy range bounds the gain.
     */
    public static double despiteSlowAbsorption(double apparentGain, double setPoint) {
        double highest = Math.max(apparentGain, Control.HEALTHY_HIGH.gain());
        return 1 / Math.max(1 / highest, 1 / apparentGain - ABSORPTION_TAIL_MINUTES * setPoint);
    }

    private void descend(List<JointWindow> windows) {
        double share = 1;
        for (int i = 0; i < MOST_STEPS && share > 0.02; i++) {
            double[] step = step(total(), priorMean, 0, 0);
            double length = share / Math.max(1, Stats.max(Vectors.of(SIZE, a -> Math.abs(step[a]))) / LONGEST_STEP);
            double[] trial = Vectors.of(SIZE, a -> Stats.clamp(shared[a] - length * step[a], -9, a < 3 ? -1 : 7));
            List<WindowFit> moved =
                    Parallel.IDLE_CORES.map(fits.size(), k -> fits.get(k).moved(windows.get(k), trial, settings));
            double gain = cost(fits, shared) - cost(moved, trial);
            if (gain > 0) {
                shared = trial;
                fits = moved;
            }
            share = gain > 0 ? 1 : share / 3;
            if (Math.abs(gain) < TOLERANCE) {
                return;
            }
        }
    }

    private double cost(List<WindowFit> windows, double[] at) {
        return windows.stream().mapToDouble(WindowFit::cost).sum()
                + Stats.sum(Vectors.of(SIZE, a -> Math.pow((at[a] - priorMean[a]) / priorSd[a], 2)));
    }

    /** The sum of every window's {@link WindowFit#contribution}. */
    private double[] total() {
        double[] sum = new double[SIZE * (3 + SIZE)];
        fits.forEach(fit -> Vectors.addScaled(sum, 1, fit.contribution(settings)));
        return sum;
    }

    private double[] step(double[] sum, double[] centre, double setPointShift, double logWidthShift) {
        double[] gradient = new double[SIZE];
        for (int a = 0; a < SIZE; a++) {
            gradient[a] = (shared[a] - centre[a]) / (priorSd[a] * priorSd[a])
                    + sum[a]
                    + setPointShift * sum[SIZE + a]
                    + logWidthShift * sum[2 * SIZE + a];
        }
        return precision(sum).solve(gradient);
    }

    private Cholesky precision(double[] sum) {
        return Cholesky.of(
                        Vectors.rows(SIZE, a -> Arrays.copyOfRange(sum, (3 + a) * SIZE, (4 + a) * SIZE)),
                        Vectors.of(SIZE, a -> 1 / (priorSd[a] * priorSd[a])))
                .orElseThrow();
    }
}
