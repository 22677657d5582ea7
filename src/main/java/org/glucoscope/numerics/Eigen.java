package org.glucoscope.numerics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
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
        double[] values = Vectors.of(n, i -> decomposition.getEigenvalue(i).real);
        int[] order = Vectors.order(values);
        return new Eigen(
                Vectors.pick(values, order),
                Arrays.stream(order)
                        .mapToObj(i -> Arrays.copyOf(requireNonNull(decomposition.getEigenVector(i)).data, n))
                        .toArray(double[][]::new));
    }
}
