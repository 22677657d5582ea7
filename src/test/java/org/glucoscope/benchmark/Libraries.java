package org.glucoscope.benchmark;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.glucoscope.homeostasis.method.Episode;
import org.glucoscope.homeostasis.method.EpisodeFinder;
import org.glucoscope.homeostasis.method.EpisodeFit;
import org.glucoscope.homeostasis.method.EpisodePrior;
import org.glucoscope.homeostasis.method.EpisodeProblem;
import org.glucoscope.homeostasis.method.EpisodeRules;
import org.glucoscope.numerics.Cholesky;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Stats;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.testing.Samples;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.CholeskyDecomposition;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Our Cholesky inverse and Levenberg-Marquardt beside those of EJML and Hipparchus. See docs/performance.md. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class Libraries {
    private final List<Episode> episodes = EpisodeFinder.find(Samples.simulated(1, 14), EpisodeRules.DEFAULT);

    /** As large as that of a regression on three signals. */
    private final double[][] matrix = Vectors.gram(IntStream.range(0, 120)
            .mapToObj(row -> Resampling.random(1, row).doubles(200).toArray())
            .toArray(double[][]::new));

    public static void main(String[] arguments) throws RunnerException {
        new Runner(new OptionsBuilder()
                        .include(Libraries.class.getName())
                        .shouldFailOnError(true)
                        .build())
                .run();
    }

    @Benchmark
    public double inverseOurs() {
        return Cholesky.of(matrix).orElseThrow().inverse()[0][0];
    }

    @Benchmark
    public double inverseEjml() {
        DMatrixRMaj inverse = new DMatrixRMaj(120, 120);
        CommonOps_DDRM.invertSPD(new DMatrixRMaj(matrix), inverse);
        return inverse.get(0, 0);
    }

    @Benchmark
    public double inverseHipparchus() {
        return new CholeskyDecomposition(new Array2DRowRealMatrix(matrix, false))
                .getSolver()
                .getInverse()
                .getEntry(0, 0);
    }

    @Benchmark
    public double fitOurs() {
        return Stats.mean(Vectors.of(
                episodes,
                episode -> EpisodeFit.of(episode, EpisodePrior.DEFAULT).error()));
    }

    @Benchmark
    public double fitHipparchus() {
        return Stats.mean(Vectors.of(episodes, EpisodeProblem::errorByHipparchus));
    }
}
