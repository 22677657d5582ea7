package org.glucoscope.homeostasis;

import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.glucoscope.homeostasis.method.Control;
import org.glucoscope.homeostasis.method.EpisodeKind;
import org.glucoscope.homeostasis.method.GaussianInput;
import org.glucoscope.homeostasis.method.SimulatedPoint;
import org.glucoscope.homeostasis.method.Solver;
import org.glucoscope.homeostasis.method.TrappingRegion;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.platform.charts.Axis;
import org.glucoscope.platform.charts.Colours;
import org.glucoscope.platform.charts.Drawing;
import org.glucoscope.platform.charts.Plot;
import org.glucoscope.refusals.Check;
import org.glucoscope.subjects.SelectedTrace;
import org.glucoscope.trace.GlucoseUnit;
import org.glucoscope.trace.Period;
import org.glucoscope.trace.Trace;
import org.jspecify.annotations.Nullable;

/** An episode with its fit, the phase plane, and the gains against the healthy range. */
public final class HomeostasisCharts {
    private static final String EPISODE = "An episode and its fit";
    private static final String PHASE_PLANE = "Phase plane of a typical peak";
    private static final String GAINS = "The two gains";
    private static final String TOO_FEW = "The trace has too few episodes.";
    private static final double HEIGHT = 250;
    private static final double MEAL_WIDTH_MINUTES = 25;

    private HomeostasisCharts() {}

    /** Without an index, the peak whose error is the median, so that the picture does not flatter the model. */
    public static Drawing episode(SelectedTrace selected, HomeostasisResult result, @Nullable Integer index) {
        if (result.episodes().isEmpty()) {
            return Drawing.empty(Drawing.WIDE, EPISODE, TOO_FEW);
        }
        List<FittedEpisode> peaks = result.episodes().stream()
                .filter(episode -> episode.kind() == EpisodeKind.PEAK)
                .sorted(Comparator.comparingDouble(FittedEpisode::error))
                .toList();
        FittedEpisode episode = index == null && !peaks.isEmpty()
                ? peaks.get(peaks.size() / 2)
                : result.episodes()
                        .get(Check.between(
                                "episode", index, 0, 0, result.episodes().size() - 1));
        Trace readings = selected.trace()
                .within(new Period(episode.start(), episode.end().plusSeconds(1)));
        GlucoseUnit unit = selected.unit();
        double factor = unit.fromMmolL(1);
        double[] minutes = Vectors.of(readings.size(), i -> readings.minutesBetween(0, i));
        double[] fine = Vectors.grid(0, minutes[minutes.length - 1], 200);
        double[] modelled = Vectors.scaled(
                new Solver(
                                new Control(episode.a1(), episode.a2(), episode.lambda()),
                                episode.input(),
                                episode.setPointMmolL(),
                                GlucoseUnit.MMOL_L.fromMgDl(readings.value(0)),
                                0)
                        .glucoseAt(fine),
                factor);
        Drawing drawing = new Drawing(
                Drawing.WIDE, 200, EPISODE, "The readings of one episode, and the model's curve through them.");
        String start = DateTimeFormatter.ofPattern("HH:mm 'on' d MMM yyyy", Locale.ENGLISH)
                .format(episode.start()
                        .atZone(selected.zones().at(episode.start().getEpochSecond())));
        Plot plot = drawing.plot(
                Axis.covering("Minutes from " + start, minutes),
                Axis.covering("Glucose (" + unit + ")", unit.fromMgDl(readings.values()), modelled));
        plot.horizontal(factor * episode.setPointMmolL(), Colours.MUTED, true);
        plot.line(fine, modelled, Colours.ACCENT, 2);
        plot.dots(minutes, unit.fromMgDl(readings.values()), Colours.DARK, 2.2);
        drawing.legend(54)
                .dot(Colours.DARK, "Readings")
                .line(Colours.ACCENT, false, "Model, error " + Drawing.number(episode.error(), 2))
                .line(Colours.MUTED, true, "Set point");
        return drawing;
    }

    public static Drawing phasePlane(HomeostasisResult result, GlucoseUnit unit) {
        ControlEstimate fit = result.peaks();
        if (fit == null) {
            return Drawing.empty(Drawing.HALF, PHASE_PLANE, TOO_FEW);
        }
        GaussianInput meal = new GaussianInput(
                fit.typicalInputMmolL() / (MEAL_WIDTH_MINUTES * Math.sqrt(2 * Math.PI)),
                4 * MEAL_WIDTH_MINUTES,
                MEAL_WIDTH_MINUTES);
        List<SimulatedPoint> path =
                SimulatedPoint.path(fit.control(), meal, fit.setPointMmolL(), fit.setPointMmolL(), 600);
        TrappingRegion region = TrappingRegion.of(fit.control(), fit.setPointMmolL(), meal);
        double factor = unit.fromMmolL(1);
        double[] edge = Vectors.scaled(region.excess(), factor);
        Drawing drawing = new Drawing(
                Drawing.HALF,
                HEIGHT,
                PHASE_PLANE,
                "The path of glucose and control after a typical meal, inside the region that no path can leave.");
        Plot plot = drawing.plot(
                Axis.covering("Control u (1/min)", region.control()),
                Axis.covering("Excess glucose (" + unit + ")", edge));
        plot.area(region.control(), edge, Colours.LIGHT);
        plot.line(
                Vectors.of(path, SimulatedPoint::control),
                Vectors.of(path, point -> factor * (point.glucoseMmolL() - fit.setPointMmolL())),
                Colours.ACCENT,
                1.8);
        plot.dots(new double[] {0}, new double[] {0}, Colours.INK, 3);
        drawing.legend(54)
                .area(Colours.LIGHT, "Trapping region")
                .line(Colours.ACCENT, false, "Path")
                .dot(Colours.INK, "Rest");
        return drawing;
    }

    public static Drawing gains(HomeostasisResult result) {
        if (result.peaks() == null && result.troughs() == null) {
            return Drawing.empty(Drawing.HALF, GAINS, TOO_FEW);
        }
        List<ControlEstimate> fits = Stream.of(result.peaks(), result.troughs())
                .filter(Objects::nonNull)
                .toList();
        Drawing drawing = new Drawing(
                Drawing.HALF,
                HEIGHT,
                GAINS,
                "A1 against A2 with their 95 % intervals, and the range of the paper's healthy subjects.");
        Plot plot = gainsPlot(
                drawing,
                Vectors.of(fits, fit -> fit.a1().high()),
                Vectors.of(fits, fit -> fit.a2().high()));
        for (EpisodeKind kind : EpisodeKind.values()) {
            ControlEstimate fit = result.of(kind);
            if (fit != null) {
                String colour = kind == EpisodeKind.PEAK ? Colours.ACCENT : Colours.DARK;
                double x = fit.a1().estimate();
                double y = fit.a2().estimate();
                plot.segment(fit.a1().low(), y, fit.a1().high(), y, colour, 1.5, kind == EpisodeKind.TROUGH);
                plot.segment(x, fit.a2().low(), x, fit.a2().high(), colour, 1.5, kind == EpisodeKind.TROUGH);
                plot.dots(new double[] {x}, new double[] {y}, colour, 3.5);
            }
        }
        drawing.legend(14)
                .line(Colours.ACCENT, false, "Peaks")
                .line(Colours.DARK, true, "Troughs")
                .area(Colours.LIGHT, "The paper's healthy range");
        return drawing;
    }

    static Drawing cohortGains(List<ControlEstimate> peaks) {
        double[] a1 = Vectors.of(peaks, fit -> fit.a1().estimate());
        double[] a2 = Vectors.of(peaks, fit -> fit.a2().estimate());
        Drawing drawing = new Drawing(
                Drawing.WIDE,
                360,
                GAINS + " of each subject's peaks",
                "A1 against A2, and the range of the paper's healthy subjects.");
        gainsPlot(drawing, a1, a2).dots(a1, a2, Colours.ACCENT, 3);
        drawing.legend(54).dot(Colours.ACCENT, "Subject").area(Colours.LIGHT, "The paper's healthy range");
        return drawing;
    }

    private static Plot gainsPlot(Drawing drawing, double[] a1, double[] a2) {
        Control high = Control.HEALTHY_HIGH;
        Plot plot = drawing.plot(
                Axis.between(
                        0,
                        1.1 * Stats.max(Vectors.concat(a1, new double[] {high.a1()})),
                        "Proportional gain A1, litre/(min mmol)"),
                Axis.between(0, 1.1 * Stats.max(Vectors.concat(a2, new double[] {high.a2()})), "Integral gain A2"));
        plot.cell(0, high.a1(), 0, high.a2(), Colours.LIGHT);
        return plot;
    }
}
