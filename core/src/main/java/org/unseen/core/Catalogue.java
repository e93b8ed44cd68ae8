package org.unseen.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.unseen.core.data.Data;
import org.unseen.core.spi.DataReader;
import org.unseen.core.spi.DetectabilityModel;
import org.unseen.core.spi.DetectionFunction;
import org.unseen.core.spi.DistanceModelFactory;
import org.unseen.core.spi.Estimator;
import org.unseen.core.spi.GeneralModel;
import org.unseen.core.spi.IntervalMethod;
import org.unseen.core.spi.Method;
import org.unseen.core.spi.MethodFamily;
import org.unseen.core.spi.StudyDesign;
import org.unseen.core.spi.TableLayout;

/** The designs, methods, interval types and readers at hand. Immutable. */
public final class Catalogue {
  private final List<Object> providers;
  private final Map<String, Method<?>> methods = new TreeMap<>();
  private final Map<String, IntervalMethod> intervals = new TreeMap<>();

  private final Map<String, StudyDesign<?>> designs = new TreeMap<>();
  private final Map<String, TableLayout> layouts = new TreeMap<>();

  private Catalogue(List<Object> providers) {
    this.providers = List.copyOf(providers);
    Optional<DistanceModelFactory> factory =
        providers.stream()
            .filter(DistanceModelFactory.class::isInstance)
            .map(DistanceModelFactory.class::cast)
            .findFirst();
    for (Object provider : providers) {
      if (provider instanceof Method<?> method) {
        add(method);
      } else if (provider instanceof MethodFamily family) {
        family.methods(functions()).forEach(this::add);
      } else if (provider instanceof DetectionFunction function) {
        factory.ifPresent(models -> add(models.model(function)));
      } else if (provider instanceof IntervalMethod interval) {
        put(intervals, interval.descriptor().id(), interval);
      }
      if (provider instanceof StudyDesign<?> design) {
        put(designs, design.descriptor().id(), design);
      }
      if (provider instanceof TableLayout layout) {
        put(layouts, layout.descriptor().id(), layout);
      }
    }
  }

  /** Returns everything that the module path or class path provides. */
  public static Catalogue installed() {
    List<Object> found = new ArrayList<>();
    for (Class<?> service : services()) {
      ServiceLoader.load(service).forEach(found::add);
    }
    return new Catalogue(found);
  }

  /** Returns the service interfaces whose providers a catalogue holds. */
  public static List<Class<?>> services() {
    return List.of(
        Estimator.class,
        DetectabilityModel.class,
        GeneralModel.class,
        MethodFamily.class,
        DetectionFunction.class,
        DistanceModelFactory.class,
        IntervalMethod.class,
        DataReader.class,
        StudyDesign.class,
        TableLayout.class);
  }

  /**
   * Returns a copy that also holds a provider of one of the {@link #services}.
   *
   * @throws InputException if its id is taken
   */
  public Catalogue with(Object provider) {
    if (services().stream().noneMatch(service -> service.isInstance(provider))) {
      throw new IllegalArgumentException(provider.getClass() + " provides no service of Unseen");
    }
    List<Object> all = new ArrayList<>(providers);
    all.add(provider);
    return new Catalogue(all);
  }

  /** Returns the estimators and models, in the order of their ids. */
  public List<Method<?>> methods() {
    return List.copyOf(methods.values());
  }

  /** Returns the interval types, in the order of their ids. */
  public List<IntervalMethod> intervals() {
    return List.copyOf(intervals.values());
  }

  /** Returns the readers of further file formats. */
  public List<DataReader> readers() {
    return providers.stream()
        .filter(DataReader.class::isInstance)
        .map(DataReader.class::cast)
        .toList();
  }

  /**
   * Returns the further layouts of tables, in the order of their ids.
   *
   * @since 0.3
   */
  public List<TableLayout> layouts() {
    return List.copyOf(layouts.values());
  }

  /**
   * Returns the detection function with an id, if it is installed.
   *
   * @since 0.3
   */
  public Optional<DetectionFunction> detectionFunction(String id) {
    return functions().stream()
        .filter(function -> function.descriptor().id().equals(id))
        .findFirst();
  }

  /** Returns the estimator or model with an id, if it is installed. */
  public Optional<Method<?>> find(String id) {
    return Optional.ofNullable(methods.get(id));
  }

  /**
   * Returns the estimator or model with an id.
   *
   * @throws InputException if there is none
   */
  public Method<?> method(String id) {
    return get(methods, id, "method");
  }

  /**
   * Returns the estimator with an id, for use without the inference module.
   *
   * @param type the type of the data that it will be given
   * @throws InputException if there is none, or it needs data of another type
   */
  @SuppressWarnings("unchecked") // It takes a supertype of D, and only consumes its data.
  public <D extends Data> Estimator<D> estimator(String id, Class<D> type) {
    if (method(id) instanceof Estimator<?> estimator
        && estimator.descriptor().takes().isAssignableFrom(type)) {
      return (Estimator<D>) estimator;
    }
    throw new InputException(
        "The method " + id + " is not an estimator of " + type.getSimpleName() + ".");
  }

  /**
   * Returns the interval type with an id.
   *
   * @throws InputException if there is none
   */
  public IntervalMethod interval(String id) {
    return get(intervals, id, "interval");
  }

  /**
   * Returns the kinds of study, in the order of their ids.
   *
   * @since 0.2
   */
  public List<StudyDesign<?>> designs() {
    return List.copyOf(designs.values());
  }

  /**
   * Returns the kind of study with an id.
   *
   * @throws InputException if there is none
   * @since 0.2
   */
  public StudyDesign<?> design(String id) {
    return get(designs, id, "design");
  }

  /**
   * Returns the options that the designs, methods, interval types and readers declare as their own.
   *
   * @since 0.2
   */
  public List<Option<?>> options() {
    List<Option<?>> all = new ArrayList<>();
    methods.values().forEach(method -> all.addAll(method.descriptor().options()));
    intervals.values().forEach(interval -> all.addAll(interval.descriptor().options()));
    designs.values().forEach(design -> all.addAll(design.options()));
    readers().forEach(reader -> all.addAll(reader.options()));
    return List.copyOf(all);
  }

  private List<DetectionFunction> functions() {
    return providers.stream()
        .filter(DetectionFunction.class::isInstance)
        .map(DetectionFunction.class::cast)
        .toList();
  }

  private void add(Method<?> method) {
    put(methods, method.descriptor().id(), method);
  }

  private static <T> void put(Map<String, T> table, String id, T provider) {
    if (table.putIfAbsent(id, provider) != null) {
      throw new InputException(
          "The id '" + id + "' is provided twice. Give one provider another id.");
    }
  }

  private static <T> T get(Map<String, T> table, String id, String what) {
    T found = table.get(id);
    if (found == null) {
      String stem = id.substring(0, Math.min(3, id.length())).toLowerCase(Locale.ROOT);
      List<String> near = table.keySet().stream().filter(key -> key.startsWith(stem)).toList();
      throw new InputException(
          "There is no "
              + what
              + " '"
              + id
              + "'. "
              + (near.isEmpty() ? "Choose from " : "Did you mean ")
              + String.join(", ", near.isEmpty() ? table.keySet() : near)
              + (near.isEmpty() ? "." : "?"));
    }
    return found;
  }
}
