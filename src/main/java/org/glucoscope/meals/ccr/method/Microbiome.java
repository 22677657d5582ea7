package org.glucoscope.meals.ccr.method;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.glucoscope.numerics.Eigen;
import org.glucoscope.numerics.Vectors;

/** The first principal components of the training subjects' microbes, found from the small matrix of their inner products. */
record Microbiome(List<String> names, double[] means, double[][] axes) {
    private static final int COMPONENTS = 8;
    private static final int MOST_SUBJECTS = 500;

    static Microbiome fit(List<Map<String, Double>> subjects) {
        List<Map<String, Double>> known = subjects.stream()
                .filter(microbes -> !microbes.isEmpty())
                .limit(MOST_SUBJECTS)
                .toList();
        List<String> names = known.stream()
                .flatMap(microbes -> microbes.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        Microbiome centre = new Microbiome(
                names,
                Moments.of(
                                known.stream()
                                        .map(microbes -> Vectors.of(
                                                names.size(), j -> microbes.getOrDefault(names.get(j), Double.NaN)))
                                        .toList(),
                                names.size())
                        .means(),
                new double[0][]);
        if (known.size() < 2) {
            return centre;
        }
        double[][] centred = known.stream().map(centre::centred).toArray(double[][]::new);
        double[][] byMicrobe = Vectors.transpose(centred);
        Eigen eigen = Eigen.of(Vectors.gram(centred));
        double[][] axes = IntStream.range(0, Math.min(COMPONENTS, known.size()))
                .map(rank -> known.size() - 1 - rank)
                .filter(i -> eigen.values()[i] > 1e-9)
                .mapToObj(i ->
                        Vectors.scaled(Vectors.times(byMicrobe, eigen.vectors()[i]), 1 / Math.sqrt(eigen.values()[i])))
                .toArray(double[][]::new);
        return new Microbiome(names, centre.means, axes);
    }

    /** Zero for a subject whose microbes are unknown. */
    double[] scores(Map<String, Double> microbes) {
        return Vectors.times(axes, centred(microbes));
    }

    private double[] centred(Map<String, Double> microbes) {
        return Vectors.of(names.size(), j -> microbes.getOrDefault(names.get(j), means[j]) - means[j]);
    }
}
