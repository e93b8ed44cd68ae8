package org.unseen.models.numeric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/**
 * Gauss's rule for a sample: a few weighted nodes that have its first moments, so that the sum of a
 * smooth function over the sample costs a few evaluations (Golub and Welsch 1969).
 */
public final class EmpiricalRule {
  /** The number of nodes, which is exact for polynomials of degree up to 7. */
  public static final int NODES = 4;

  /**
   * One node.
   *
   * @param x its place
   * @param weight the number of values that it stands for
   */
  public record Node(double x, double weight) {}

  private EmpiricalRule() {}

  /** Returns the rule of some distinct values in rising order, or the values if they are few. */
  public static List<Node> of(List<Node> sample) {
    int size = sample.size();
    if (size <= NODES) {
      return sample;
    }
    double centre = (sample.get(0).x + sample.get(size - 1).x) / 2;
    double radius = sample.get(size - 1).x - centre;
    double total = sample.stream().mapToDouble(Node::weight).sum();
    // Stieltjes's procedure gives the recurrence of the sample's orthonormal polynomials.
    DMatrixRMaj jacobi = new DMatrixRMaj(NODES, NODES);
    double[] before = new double[size];
    double[] now = new double[size];
    Arrays.setAll(now, i -> Math.sqrt(sample.get(i).weight / total));
    double link = 0;
    for (int k = 0; k < NODES; k++) {
      double mean = 0;
      for (int i = 0; i < size; i++) {
        mean += now[i] * now[i] * (sample.get(i).x - centre) / radius;
      }
      jacobi.set(k, k, mean);
      double squares = 0;
      for (int i = 0; i < size; i++) {
        before[i] = ((sample.get(i).x - centre) / radius - mean) * now[i] - link * before[i];
        squares += before[i] * before[i];
      }
      link = Math.sqrt(squares);
      if (k + 1 < NODES) {
        if (!(link > 1e-6)) {
          return sample;
        }
        jacobi.set(k, k + 1, link);
        jacobi.set(k + 1, k, link);
        for (int i = 0; i < size; i++) {
          double next = before[i] / link;
          before[i] = now[i];
          now[i] = next;
        }
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(NODES, true, true);
    return !eigen.decompose(jacobi)
        ? sample
        : IntStream.range(0, NODES)
            .mapToObj(
                k ->
                    new Node(
                        centre + radius * eigen.getEigenvalue(k).real,
                        total * Math.pow(eigen.getEigenVector(k).get(0), 2)))
            .toList();
  }
}
