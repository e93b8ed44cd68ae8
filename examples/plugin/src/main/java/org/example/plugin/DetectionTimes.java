package org.example.plugin;

import java.util.List;
import org.unseen.core.data.Covariates;
import org.unseen.core.data.Data;

/**
 * A type of data: the time at which each bird was first detected during a count.
 *
 * @param times the times, in rising order
 * @param duration the length of the count
 */
public record DetectionTimes(List<Double> times, double duration) implements Data {
  public DetectionTimes {
    times = times.stream().sorted().toList();
  }

  @Override
  public long observed() {
    return times.size();
  }

  @Override
  public String kind() {
    return "detection-times";
  }

  @Override
  public Covariates covariates() {
    return Covariates.NONE;
  }
}
