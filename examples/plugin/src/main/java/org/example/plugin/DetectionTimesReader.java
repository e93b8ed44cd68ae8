package org.example.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.unseen.core.InputException;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.spi.DataReader;

/** A reader: a first line such as "count lasted 10", and then a time on each line. */
public final class DetectionTimesReader implements DataReader {
  private static final String OPENING = "count lasted ";

  @Override
  public String description() {
    return "The time of each first detection during a count.";
  }

  @Override
  public boolean recognises(String name, byte[] head) {
    return new String(head, StandardCharsets.UTF_8).startsWith(OPENING);
  }

  @Override
  public List<Input.Group> read(InputStream in, Options options) throws IOException {
    List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    double duration = time(lines.get(0).substring(OPENING.length()), 1, Double.MAX_VALUE);
    List<Double> times = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
        times.add(time(lines.get(i), i + 1, duration));
      }
    }
    return List.of(new Input.Group(null, new DetectionTimes(times, duration)));
  }

  private static double time(String text, int line, double latest) {
    double time = text.strip().matches("\\d*\\.?\\d+") ? Double.parseDouble(text) : 0;
    if (time <= 0 || time > latest) {
      throw new InputException(
          "Line " + line + ": Found '" + text + "'. Give a time above 0 and within the count.");
    }
    return time;
  }
}
