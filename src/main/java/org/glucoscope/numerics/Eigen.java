package org.glucoscope.numerics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a symmetric matrix in rising order, and its unit eigenvectors as rows. */
public record Eigen(double[] values, double[][] vectors) {
    public static Eigen of(double[][] symmetric) {
        int n = symmetric.length;
        EigenDecomposition_F64<DMatrixRMaj> decomposition = DecompositionFactory_DDRM.eig(n, true, true);
        if (!decomposition.decompose(new DMatrixRMaj(symmetric))) {
            throw new IllegalStateException("The eigendecomposition did not converge");
        }
        List<Integer> order = IntStream.range(0, n)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> decomposition.getEigenvalue(i).real))
                .toList();
        return new Eigen(
                order.stream()
                        .mapToDouble(i -> decomposition.getEigenvalue(i).real)
                        .toArray(),
                order.stream()
                        .map(i -> Arrays.copyOf(requireNonNull(decomposition.getEigenVector(i)).data, n))
                        .toArray(double[][]::new));
    }
}
