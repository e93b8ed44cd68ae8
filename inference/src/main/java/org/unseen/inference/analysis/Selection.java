package org.unseen.inference.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Data;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.StudyDesign;
import org.unseen.inference.fit.CurveDesign;
import org.unseen.inference.fit.Estimations;

/**
 * The methods to run on one data set.
 *
 * @param entries the estimators and models
 * @param average whether to average the models
 * @param recommend whether to recommend an answer
 * @param everything whether all methods were asked for, so that one's bad option fails only its row
 */
record Selection(List<Entry> entries, boolean average, boolean recommend, boolean everything) {
  /**
   * One method.
   *
   * @param method the method
   * @param options its options, which no other method in the selection affects
   * @param candidate whether the recommended answer may draw on it
   */
  record Entry(Method<?> method, Options options, boolean candidate) {}

  static <D extends Data> Selection of(
      Catalogue catalogue, DesignedData<D> study, Data data, Options given) {
    List<String> named = given.get(Options.METHODS);
    boolean everything = named.contains(Options.ALL);
    boolean unnamed = named.isEmpty() || everything;
    boolean recommend = unnamed || named.contains(Options.RECOMMENDED);
    Set<Method<?>> methods = new LinkedHashSet<>();
    for (String id : named) {
      if (!Set.of(Options.ALL, Options.RECOMMENDED, ModelAverage.ID).contains(id)) {
        Method<?> method = CurveDesign.adapt(catalogue, catalogue.method(id), data);
        Estimations.requireSuited(method, data, given);
        methods.add(method);
      }
    }
    StudyDesign<D> design = study.design();
    List<String> defaultIds = design.defaults(study.data(), given);
    List<Method<?>> defaults = suited(catalogue, defaultIds, study.id(), data, given);
    List<Method<?>> candidates =
        suited(catalogue, design.candidates(study.data(), given), study.id(), data, given);
    if (everything) {
      catalogue.methods().stream()
          .<Method<?>>map(method -> CurveDesign.adapt(catalogue, method, data))
          .filter(method -> suits(method, data, given))
          .forEach(methods::add);
    } else if (recommend || methods.isEmpty()) {
      methods.addAll(unnamed || named.contains(ModelAverage.ID) ? defaults : candidates);
    }
    Options usual = recommend ? design.defaultOptions(study.data(), given) : given;
    long models = methods.stream().filter(method -> !(method instanceof Estimator)).count();
    return new Selection(
        methods.stream()
            .map(
                method ->
                    new Entry(
                        method,
                        defaults.contains(method) ? usual : given,
                        candidates.contains(method)))
            .toList(),
        named.contains(ModelAverage.ID)
            || (unnamed && defaultIds.contains(ModelAverage.ID) && models > 1),
        recommend,
        everything);
  }

  /** Returns those of some methods, and of the ones that joined a design, that can run. */
  private static List<Method<?>> suited(
      Catalogue catalogue, List<String> ids, String design, Data data, Options options) {
    return Stream.<Method<?>>concat(
            ids.stream().flatMap(id -> catalogue.find(id).stream()),
            catalogue.methods().stream()
                .filter(method -> method.descriptor().designs().contains(design)))
        .<Method<?>>map(method -> CurveDesign.adapt(catalogue, method, data))
        .filter(method -> suits(method, data, options))
        .toList();
  }

  private static boolean suits(Method<?> method, Data data, Options options) {
    return method.descriptor().obstacle(data, options).isEmpty();
  }
}
