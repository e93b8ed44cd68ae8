package org.unseen.inference.study;

import java.util.List;
import java.util.random.RandomGenerator;
import org.unseen.core.data.Data;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Sampler;

/** A simulated population, which knows the truth behind each data set that it gives. */
@FunctionalInterface
public interface Population {
  /**
   * One data set.
   *
   * @param data what was seen
   * @param truth the true value of the quantity
   * @param quantity what methods are judged on. One that does not derive it is judged on N
   * @param strata the true value in each stratum, in their order, or none
   */
  record Sample(Data data, double truth, Recommendation.Quantity quantity, List<Double> strata) {
    /** Creates one with no truth by stratum. */
    public Sample(Data data, double truth, Recommendation.Quantity quantity) {
      this(data, truth, quantity, List.of());
    }
  }

  /** A general likelihood whose truth is drawn anew for each data set. */
  interface Source {
    /** Returns the population at θ. */
    Population population(double[] theta);
  }

  /** Simulates one data set. It is called from several threads. */
  Sample draw(RandomGenerator random);

  /** Returns a population whose N is the same behind every data set. */
  static Population of(double size, Sampler sampler) {
    return random -> new Sample(sampler.sample(random), size, Recommendation.Quantity.POPULATION);
  }
}
