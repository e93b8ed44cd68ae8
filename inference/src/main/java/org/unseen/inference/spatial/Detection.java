package org.unseen.inference.spatial;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.data.Covariate;
import org.unseen.core.numeric.KeyParameters;
import org.unseen.core.numeric.NamedEffects;
import org.unseen.core.result.Effect;
import org.unseen.core.result.Estimate;
import org.unseen.core.spatial.SpatialCaptures;
import org.unseen.core.spi.DesignMatrix;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.NotEstimableException;
import org.unseen.core.spi.Parameter;
import org.unseen.inference.engine.Link;
import org.unseen.inference.engine.Matrices;

/**
 * How the parameters give each hazard. They are an intercept for each period, any behavioural
 * response, the covariates' effects on the intercept, the {@link KeyParameters}, and the
 * covariates' effects on the logarithm of the curve's scale. A period is one occasion, or all
 * without a time effect. Every method takes them on the unconstrained scale η.
 */
public final class Detection {
  /**
   * What sets one hazard function.
   *
   * @param kind the row of covariates
   * @param period the period
   * @param experienced whether the animal has been caught before, where that matters
   */
  public record Level(int kind, int period, boolean experienced) {}

  /** The effects on the intercept, beside those of covariates. */
  public record Effects(boolean time, boolean behaviour) {
    /** Returns those that the options name. */
    public static Effects of(Options options) {
      Set<Effect.Kind> named = NamedEffects.of(options);
      return new Effects(named.contains(Effect.Kind.TIME), named.contains(Effect.Kind.BEHAVIOUR));
    }
  }

  public final SpatialCaptures data;
  public final Scale scale;
  public final Effects effects;
  final KeyParameters key;
  final DesignMatrix predictors;
  final List<Parameter> parameters = new ArrayList<>();
  final Link[] links;
  final int periods;
  final int firstSlope;
  final int firstKey;
  final int firstStretch;
  private final List<Covariate> modelled;
  private final Link[] keyLinks;
  private final int[] periodOf;
  private final int[] kindOf;
  private final List<double[]> kinds = new ArrayList<>();

  /**
   * Sets out the parameters for some data.
   *
   * @throws NotEstimableException if an effect cannot be estimated from them
   */
  public Detection(
      SpatialCaptures data,
      DetectionFunction function,
      Scale scale,
      Effects effects,
      List<String> covariates) {
    this.data = data;
    this.scale = scale;
    this.effects = effects;
    key = new KeyParameters(function);
    keyLinks = Link.of(key.fitted());
    predictors = new DesignMatrix(data.covariates(), covariates, data.animals().size());
    modelled =
        DesignMatrix.variables(data.covariates(), covariates).stream()
            .map(data.covariates()::require)
            .toList();
    Map<List<Double>, Integer> known = new HashMap<>();
    kindOf =
        IntStream.range(0, data.animals().size())
            .mapToObj(predictors::row)
            .mapToInt(
                row -> known.computeIfAbsent(Arrays.stream(row).boxed().toList(), same -> add(row)))
            .toArray();
    periodOf = new int[data.layout().occasions()];
    Parameter intercept = scale.intercept();
    // An occasion with no capture has its own intercept at 0, and so drops out of the likelihood.
    BitSet fruitful = fruitful(data);
    parameters.add(intercept);
    for (int j = 0; effects.time && j < periodOf.length; j++) {
      if (fruitful.get(j) && j > fruitful.nextSetBit(0)) {
        parameters.add(
            new Parameter(intercept.name() + ":occasion=" + (j + 1), intercept.support()));
      }
      periodOf[j] = fruitful.get(j) ? parameters.size() - 1 : -1;
    }
    periods = parameters.size();
    if (effects.behaviour) {
      if (!showsResponse(data)) {
        throw new NotEstimableException(
            "A behavioural response needs an animal that was caught on at least 2 occasions.");
      }
      parameters.add(Parameter.real(intercept.name() + ":behaviour"));
    }
    firstSlope = parameters.size();
    addSlopes(intercept.name());
    firstKey = parameters.size();
    parameters.addAll(key.fitted());
    firstStretch = parameters.size();
    addSlopes(
        function.scale().stream()
            .mapToObj(j -> function.parameters().get(j).name())
            .findFirst()
            .orElse("scale"));
    links = Link.of(parameters);
  }

  private static BitSet fruitful(SpatialCaptures data) {
    BitSet occasions = new BitSet();
    data.animals()
        .forEach(animal -> animal.captures().forEach(each -> occasions.set(each.occasion())));
    return occasions;
  }

  /** Tells whether some animal was caught again on a later occasion. */
  public static boolean showsResponse(SpatialCaptures data) {
    return data.animals().stream()
        .map(SpatialCaptures.Animal::captures)
        .anyMatch(
            captures -> captures.get(0).occasion() < captures.get(captures.size() - 1).occasion());
  }

  private int add(double[] row) {
    kinds.add(row);
    return kinds.size() - 1;
  }

  private void addSlopes(String of) {
    IntStream.range(0, predictors.size())
        .forEach(k -> parameters.add(Parameter.real(of + ":" + predictors.name(k))));
  }

  public int kinds() {
    return kinds.size();
  }

  /** Returns the covariates of a kind in words, such as "sex f, mass 21". */
  public String name(int kind) {
    int animal =
        IntStream.range(0, kindOf.length).filter(i -> kindOf[i] == kind).findFirst().orElseThrow();
    return modelled.stream()
        .map(
            column ->
                column.name()
                    + " "
                    + (column.levels().isEmpty()
                        ? BigDecimal.valueOf(column.value(animal))
                            .stripTrailingZeros()
                            .toPlainString()
                        : column.levels().get((int) column.value(animal))))
        .collect(Collectors.joining(", "));
  }

  public int kind(int animal) {
    return kindOf[animal];
  }

  /** Returns the level of a kind on an occasion, unless no one can be caught then. */
  public Optional<Level> level(int kind, int occasion, boolean caughtBefore) {
    int period = effects.time ? periodOf[occasion] : 0;
    return period < 0
        ? Optional.empty()
        : Optional.of(new Level(kind, period, caughtBefore && effects.behaviour));
  }

  /** Returns logit g0 or ln λ0. */
  public double intercept(Level level, double[] eta) {
    return eta[level.period]
        + (level.experienced ? eta[periods] : 0)
        + effect(level.kind, eta, firstSlope);
  }

  /** Returns the logarithm of the factor by which a kind's covariates stretch the curve. */
  public double stretch(int kind, double[] eta) {
    return effect(kind, eta, firstStretch);
  }

  private double effect(int kind, double[] eta, int from) {
    double[] row = kinds.get(kind);
    return Matrices.dot(row, Arrays.copyOfRange(eta, from, from + row.length));
  }

  /** Returns ln g of a kind as a function of distance. */
  public DoubleUnaryOperator curve(int kind, double[] eta) {
    double[] values = keyValues(eta);
    double shrink = Math.exp(-stretch(kind, eta));
    return distance -> key.key().logAt(shrink * distance, values);
  }

  /** Returns the key's own parameters. */
  public double[] keyValues(double[] eta) {
    double[] values = Link.theta(keyLinks, Arrays.copyOfRange(eta, firstKey, firstStretch));
    Arrays.setAll(
        values,
        j ->
            key.value(
                j,
                parameters.get(firstKey + j).support() == Parameter.Support.REAL
                    ? values[j]
                    : Math.max(0, values[j])));
    return values;
  }

  /** Returns η with the key's own values, one intercept, and no effects. */
  double[] start(double[] keyValues, double intercept) {
    double[] eta = new double[links.length];
    Arrays.fill(eta, 0, periods, intercept);
    System.arraycopy(Link.eta(keyLinks, key.fitted(keyValues)), 0, eta, firstKey, keyLinks.length);
    return eta;
  }

  /**
   * Returns the number of a hazard's slopes. They are in its intercept, in each of the key's
   * parameters and, with covariates, in its stretch.
   */
  int slopes() {
    return 1 + keyLinks.length + Math.min(1, predictors.size());
  }

  /** Adds a multiple of some such slopes to a gradient in η. */
  void chain(Level level, double[] slopes, double times, double[] gradient) {
    double[] row = kinds.get(level.kind);
    gradient[level.period] += times * slopes[0];
    if (level.experienced) {
      gradient[periods] += times * slopes[0];
    }
    for (int j = 0; j < keyLinks.length; j++) {
      gradient[firstKey + j] += times * slopes[1 + j];
    }
    for (int k = 0; k < row.length; k++) {
      gradient[firstSlope + k] += times * slopes[0] * row[k];
      gradient[firstStretch + k] += times * slopes[1 + keyLinks.length] * row[k];
    }
  }

  /** Returns the parameters in the data's own units, for covariates of 0 and the first period. */
  double[] reported(double[] eta) {
    double[] values = eta.clone();
    double[] first = {eta[0] - predictors.centring(eta, firstSlope)};
    values[0] = Link.theta(Arrays.copyOf(links, 1), first)[0];
    for (int j = 1; j < periods; j++) {
      values[j] -= eta[0];
    }
    System.arraycopy(keyValues(eta), 0, values, firstKey, keyLinks.length);
    key.key()
        .scale()
        .ifPresent(j -> values[firstKey + j] *= Math.exp(-predictors.centring(eta, firstStretch)));
    for (int k = 0; k < predictors.size(); k++) {
      values[firstSlope + k] /= predictors.scale(k);
      values[firstStretch + k] /= predictors.scale(k);
    }
    return values;
  }

  /** Returns an estimate with the effects that these parameters allow for. */
  public Estimate declare(Estimate estimate) {
    Estimate declared = predictors.size() > 0 ? estimate.withEffect(predictors.effect()) : estimate;
    declared = effects.time ? declared.withEffect(Effect.of(Effect.Kind.TIME, "")) : declared;
    return effects.behaviour ? declared.withEffect(Effect.of(Effect.Kind.BEHAVIOUR, "")) : declared;
  }
}
