package org.example.plugin;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.unseen.core.Options;
import org.unseen.core.result.Analysis;
import org.unseen.core.result.Curve;
import org.unseen.core.result.Figure;
import org.unseen.core.result.Recommendation;
import org.unseen.core.spi.Candidates;
import org.unseen.core.spi.DesignDescriptor;
import org.unseen.core.spi.StudyDesign;

/** A design: its default method, its recommended answer and its figure. */
public final class TimeToDetection implements StudyDesign<DetectionTimes> {
  @Override
  public DesignDescriptor descriptor() {
    return new DesignDescriptor(
        "time-to-detection", "First detections during a count", "birds", "counts", "Birds present");
  }

  @Override
  public Class<DetectionTimes> takes() {
    return DetectionTimes.class;
  }

  @Override
  public List<String> defaults(DetectionTimes data, Options options) {
    return List.of("exponential-times");
  }

  @Override
  public Optional<Recommendation> recommend(
      DetectionTimes data, Candidates candidates, Options options) {
    return candidates
        .results()
        .get(0)
        .answer(
            "New detections grow rarer as the count goes on. It assumes one rate for all birds.");
  }

  @Override
  public List<Figure> figures(DetectionTimes data, Analysis analysis) {
    List<Curve.Point> seen =
        IntStream.range(0, data.times().size())
            .mapToObj(i -> new Curve.Point(data.times().get(i), i + 1))
            .toList();
    return List.of(
        new Figure(
            "detections",
            "Birds detected so far",
            "A curve that has levelled off leaves few birds undetected.",
            Figure.Scale.of("Time"),
            Figure.Scale.counts("Birds"),
            List.of(new Figure.Line("", seen, List.of()))));
  }
}
