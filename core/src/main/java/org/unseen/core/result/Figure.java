package org.unseen.core.result;

import java.util.List;

/**
 * A figure as numbers, which the writers draw. Its axes reach as far as its series do.
 *
 * @param name a name that is safe for a file, in lower-case letters, digits and hyphens
 * @param title what it shows, in a few words
 * @param caption how to read it
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series what is drawn, from back to front
 * @since 0.2
 */
public record Figure(
    String name, String title, String caption, Scale x, Scale y, List<Series> series) {
  /** Checks the name, and copies the list. */
  public Figure {
    if (!name.matches("[a-z0-9-]+")) {
      throw new IllegalArgumentException(
          "The figure's name '" + name + "' must be lower-case letters, digits and hyphens");
    }
    series = List.copyOf(series);
  }

  /**
   * An axis.
   *
   * @param label what it measures
   * @param whole whether only whole numbers lie on it
   * @param rows on the vertical axis, the names of the rows at 0, −1, −2, …; otherwise none
   */
  public record Scale(String label, boolean whole, List<String> rows) {
    /** Copies the list. */
    public Scale {
      rows = List.copyOf(rows);
    }

    /** Returns an axis of any numbers. */
    public static Scale of(String label) {
      return new Scale(label, false, List.of());
    }

    /** Returns an axis of whole numbers. */
    public static Scale counts(String label) {
      return new Scale(label, true, List.of());
    }
  }

  /** One thing that is drawn. Later releases may add kinds. */
  public sealed interface Series {
    /** Returns its entry in the legend, or empty text for none. */
    String label();
  }

  /**
   * A rectangle.
   *
   * @param from its left edge
   * @param to its right edge
   * @param base its lower edge
   * @param top its upper edge
   */
  public record Bar(double from, double to, double base, double top) {}

  /**
   * Bars.
   *
   * @param label their entry in the legend
   * @param coloured whether they stand out; otherwise they are grey
   * @param bars the bars
   */
  public record Bars(String label, boolean coloured, List<Bar> bars) implements Series {
    /** Copies the list. */
    public Bars {
      bars = List.copyOf(bars);
    }
  }

  /**
   * A line.
   *
   * @param label its entry in the legend
   * @param points its points, in the order of x
   * @param band the limits around it, or none
   */
  public record Line(String label, List<Curve.Point> points, List<Curve.Span> band)
      implements Series {
    /** Copies the lists. */
    public Line {
      points = List.copyOf(points);
      band = List.copyOf(band);
    }
  }

  /**
   * Markers.
   *
   * @param label their entry in the legend
   * @param points where they stand
   */
  public record Points(String label, List<Curve.Point> points) implements Series {
    /** Copies the list. */
    public Points {
      points = List.copyOf(points);
    }
  }

  /**
   * A line that is solid as far as the data reach, has a marker there, and is dashed beyond.
   *
   * @param label its entry in the legend; without one it is drawn faintly, as one of many
   * @param points its points, in the order of x
   * @param band the limits around it, or none
   * @param observed the index of the point at which the data end
   */
  public record Projection(
      String label, List<Curve.Point> points, List<Curve.Span> band, int observed)
      implements Series {
    /** Copies the lists. */
    public Projection {
      points = List.copyOf(points);
      band = List.copyOf(band);
    }
  }

  /**
   * Lines on a map. Both axes of a figure that has them take the same scale.
   *
   * @param label their entry in the legend
   * @param coloured whether each has a colour of its own; otherwise they are grey
   * @param paths the points of each line, of which there may be just one
   * @since 0.3
   */
  public record Paths(String label, boolean coloured, List<List<Curve.Point>> paths)
      implements Series {
    /** Copies the lists. */
    public Paths {
      paths = paths.stream().map(List::copyOf).toList();
    }
  }

  /**
   * A square of a map.
   *
   * @param x the abscissa of its centre
   * @param y the ordinate of its centre
   * @param value what is shown there, from 0 upwards
   * @since 0.3
   */
  public record Square(double x, double y, double value) {}

  /**
   * Squares on a map that are darker where a value is higher.
   *
   * @param label what the value is
   * @param side the side of each square
   * @param squares the squares, row by row from west to east
   * @since 0.3
   */
  public record Shading(String label, double side, List<Square> squares) implements Series {
    /** Copies the list. */
    public Shading {
      squares = List.copyOf(squares);
    }
  }

  /**
   * Those who are on exactly some lists.
   *
   * @param lists the indices of those lists, in rising order
   * @param count how many they are
   */
  public record Overlap(List<Integer> lists, long count) {
    /** Copies the list. */
    public Overlap {
      lists = List.copyOf(lists);
    }
  }

  /**
   * The overlaps of lists, drawn as bars over a grid of dots. It is the only series of its figure.
   *
   * @param lists the names of the lists
   * @param cells the overlaps, from left to right
   */
  public record Overlaps(List<String> lists, List<Overlap> cells) implements Series {
    /** Copies the lists. */
    public Overlaps {
      lists = List.copyOf(lists);
      cells = List.copyOf(cells);
    }

    @Override
    public String label() {
      return "";
    }
  }
}
