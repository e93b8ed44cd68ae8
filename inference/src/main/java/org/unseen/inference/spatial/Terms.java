package org.unseen.inference.spatial;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.unseen.core.numeric.Logs;
import org.unseen.core.spatial.Detector;
import org.unseen.core.spatial.Effort;
import org.unseen.core.spatial.SpatialCaptures;

/**
 * The log-probability of each capture history at a centre, as a sum of terms that histories share.
 * With H = Σ e h over the traps of one occasion, and φ(x) = ln((eˣ − 1)/x), it is −Σ H over the
 * occasions plus, for each capture, ln(e h) and then φ(H) at a multi-catch trap or φ(e h) at a
 * proximity detector. A count y gives y ln(e h) − ln y! instead.
 */
final class Terms {
  /** A function of the centre, under one level of the hazard. */
  sealed interface Term {
    Detection.Level level();
  }

  /** Σ e h over the traps. */
  record Exposure(Detection.Level level, Effort effort) implements Term {}

  /** φ(Σ e h). */
  record Held(Detection.Level level, Effort effort) implements Term {}

  /** ln h + φ(e h) at one trap. With an effort of 0 it is ln h. */
  record Caught(Detection.Level level, int trap, double effort) implements Term {}

  /** A sum of multiples of terms. */
  static final class Sum {
    final int[] terms;
    final double[] times;

    private Sum(Map<Term, Double> multiples, Map<Term, Integer> places) {
      // The order of a sum sets its rounding, so it must not depend on hash codes.
      List<Map.Entry<Term, Double>> entries = List.copyOf(multiples.entrySet());
      terms =
          entries.stream()
              .mapToInt(each -> Objects.requireNonNull(places.get(each.getKey())))
              .toArray();
      times = entries.stream().mapToDouble(Map.Entry::getValue).toArray();
    }
  }

  private record History(Map<Term, Double> multiples, double constant, int area) {}

  private record Span(int session, int from, int to) {}

  // The effort of some occasions as a multiple of a pattern, so that spans of equal occasions share
  // one.
  private record Scaled(Effort pattern, double times) {}

  final Detection detection;

  /** The distinct terms, with those of one level together. */
  final List<Term> terms;

  /** The distinct histories, and for each its constant, its number of animals and its area. */
  final List<Sum> histories;

  final double[] constants;
  final long[] counts;
  final int[] areaOf;

  /** The log-probabilities of never being caught, whose integrals give the effective areas. */
  final List<Sum> areas;

  /** The distinct efforts in the terms, which hold these very objects. */
  final List<Effort> efforts;

  /** Each animal's history. */
  final int[] historyOf;

  /** For each session, the area of an animal like the first. */
  final int[] areaOfSession;

  private final Map<Span, Scaled> spans = new HashMap<>();
  private final Map<Effort, Effort> patterns = new LinkedHashMap<>();
  private final Map<Map<Term, Double>, Integer> distinctAreas = new LinkedHashMap<>();

  Terms(Detection detection) {
    this.detection = detection;
    List<SpatialCaptures.Animal> animals = detection.data.animals();
    Map<History, Integer> distinct = new LinkedHashMap<>();
    historyOf = new int[animals.size()];
    Arrays.setAll(historyOf, i -> place(distinct, history(animals.get(i), detection.kind(i))));
    areaOfSession =
        IntStream.range(0, detection.data.layout().sessions().size())
            .map(session -> area(0, session))
            .toArray();
    Map<Detection.Level, Set<Term>> byLevel = new LinkedHashMap<>();
    Stream.concat(
            distinct.keySet().stream().map(History::multiples), distinctAreas.keySet().stream())
        .flatMap(multiples -> multiples.keySet().stream())
        .forEach(
            term ->
                byLevel.computeIfAbsent(term.level(), level -> new LinkedHashSet<>()).add(term));
    terms = byLevel.values().stream().flatMap(Set::stream).toList();
    Map<Term, Integer> places = new HashMap<>();
    terms.forEach(term -> place(places, term));
    histories = distinct.keySet().stream().map(each -> new Sum(each.multiples, places)).toList();
    areas = distinctAreas.keySet().stream().map(each -> new Sum(each, places)).toList();
    constants = distinct.keySet().stream().mapToDouble(History::constant).toArray();
    areaOf = distinct.keySet().stream().mapToInt(History::area).toArray();
    efforts = List.copyOf(patterns.keySet());
    counts = new long[constants.length];
    Arrays.stream(historyOf).forEach(history -> counts[history]++);
  }

  private static <T> int place(Map<T, Integer> places, T thing) {
    return places.computeIfAbsent(thing, same -> places.size());
  }

  private List<Effort> occasions(int session) {
    return detection.data.layout().sessions().get(session).occasions();
  }

  private int area(int kind, int session) {
    Map<Term, Double> multiples = new LinkedHashMap<>();
    expose(multiples, kind, new Span(session, 0, occasions(session).size()), false);
    return place(distinctAreas, multiples);
  }

  private History history(SpatialCaptures.Animal animal, int kind) {
    int session = animal.session();
    List<SpatialCaptures.Capture> captures = animal.captures();
    int first = captures.get(0).occasion();
    int end =
        animal.lost()
            ? captures.get(captures.size() - 1).occasion() + 1
            : occasions(session).size();
    int naive = detection.effects.behaviour() ? first + 1 : end;
    Map<Term, Double> multiples = new LinkedHashMap<>();
    expose(multiples, kind, new Span(session, 0, naive), false);
    expose(multiples, kind, new Span(session, naive, end), true);
    Detector detector = detection.data.layout().detector();
    double constant = 0;
    for (SpatialCaptures.Capture capture : captures) {
      Detection.Level level =
          detection.level(kind, capture.occasion(), capture.occasion() > first).orElseThrow();
      Effort all = occasions(session).get(capture.occasion());
      double effort = all.at(capture.trap());
      double count = (double) capture.count();
      multiples.merge(
          new Caught(level, capture.trap(), detector == Detector.PROXIMITY ? effort : 0),
          count,
          Double::sum);
      if (detector.holds()) {
        multiples.merge(new Held(level, shared(all)), 1.0, Double::sum);
      }
      constant += count * Math.log(effort) - Logs.factorial(count);
    }
    return new History(multiples, constant, area(kind, session));
  }

  private void expose(Map<Term, Double> multiples, int kind, Span span, boolean caughtBefore) {
    int stride = detection.effects.time() ? 1 : span.to - span.from;
    for (int from = span.from; from < span.to; from += stride) {
      Scaled effort =
          spans.computeIfAbsent(new Span(span.session, from, from + stride), this::scaled);
      detection
          .level(kind, from, caughtBefore)
          .ifPresent(
              level ->
                  multiples.merge(new Exposure(level, effort.pattern), -effort.times, Double::sum));
    }
  }

  private Scaled scaled(Span span) {
    Effort sum = Effort.sum(occasions(span.session).subList(span.from, span.to));
    double most = sum.most();
    Effort pattern =
        Effort.of(
            detection.data.layout().traps().size(), trap -> most > 0 ? sum.at(trap) / most : 0);
    return new Scaled(shared(pattern), most);
  }

  private Effort shared(Effort effort) {
    return patterns.computeIfAbsent(effort, same -> same);
  }
}
