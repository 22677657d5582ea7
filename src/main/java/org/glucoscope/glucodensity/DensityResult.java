package org.glucoscope.glucodensity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.glucoscope.glucodensity.method.KernelDensity;
import org.glucoscope.glucodensity.method.Profile;
import org.glucoscope.glucodensity.method.Signal;
import org.glucoscope.glucodensity.method.Signals;
import org.glucoscope.glucodensity.method.Smoothing;
import org.glucoscope.numerics.Lists;
import org.glucoscope.platform.web.Csv;
import org.glucoscope.platform.web.Tabular;
import org.glucoscope.refusals.Check;
import org.glucoscope.results.Provenance;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.subjects.TraceInfo;
import org.glucoscope.warnings.Warning;
import org.jspecify.annotations.Nullable;

/**
 * A kernel density of one, two or three signals. Its values times the volume of a grid cell add up to 1.
 *
 * @param trace The readings of the period.
 * @param axes The grid along each signal.
 * @param values The density at each grid point, with the last axis varying fastest.
 * @param bandwidth The kernel's covariance matrix, in the units of the axes.
 * @param warnings What limits the result.
 * @param provenance How it was made.
 */
public record DensityResult(
        TraceInfo trace,
        List<DensityAxis> axes,
        double[] values,
        double[][] bandwidth,
        List<Warning> warnings,
        Provenance provenance)
        implements Tabular {
    private static final int[] DEFAULT_GRID = {128, 80, 32};
    private static final int[] LARGEST_GRID = {1024, 160, 48};

    /**
     * One axis of a density's grid.
     *
     * @param signal The signal.
     * @param unit Its unit.
     * @param values The grid's values, at equal steps.
     */
    public record DensityAxis(Signal signal, String unit, double[] values) {}

    private record Parameters(List<Signal> signals, int gridSize, boolean crossValidate, Smoothing smoothing) {}

    public static DensityResult of(
            SelectedTrace selected,
            List<Signal> signals,
            @Nullable Integer gridSize,
            boolean crossValidate,
            Smoothing smoothing) {
        int size = Check.between(
                "gridSize", gridSize, DEFAULT_GRID[signals.size() - 1], 16, LARGEST_GRID[signals.size() - 1]);
        Signals smoothed = Signals.of(selected.trace(), smoothing);
        KernelDensity density = KernelDensity.of(
                signals.stream()
                        .map(signal -> selected.unit().fromMgDl(smoothed.get(signal)))
                        .toArray(double[][]::new),
                smoothed.weights(),
                size,
                crossValidate);
        return new DensityResult(
                selected.info(),
                Lists.of(
                        signals.size(),
                        k -> new DensityAxis(signals.get(k), signals.get(k).unit(selected.unit()), density.axes()[k])),
                density.values(),
                density.bandwidth(),
                selected.warnings(),
                Provenance.of(
                                "density",
                                Profile.VERSION,
                                new Parameters(signals, size, crossValidate, smoothing),
                                selected.trace().digest())
                        .on(selected));
    }

    @Override
    public void writeTo(Csv csv) {
        csv.row(Stream.concat(axes.stream().map(axis -> axis.signal() + " (" + axis.unit() + ")"), Stream.of("density"))
                .toList());
        int size = axes.get(0).values().length;
        for (int cell = 0; cell < values.length; cell++) {
            List<Double> row = new ArrayList<>(List.of(values[cell]));
            for (int k = axes.size() - 1, rest = cell; k >= 0; k--, rest /= size) {
                row.add(0, axes.get(k).values()[rest % size]);
            }
            csv.row(row);
        }
    }
}
