package org.unseen.io.document;

/** Users' text, made safe for HTML, SVG and terminals. */
public final class SafeText {
  private SafeText() {}

  /**
   * Returns text for an element or a quoted attribute. What XML forbids becomes a question mark.
   */
  public static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\'' -> safe.append("&#39;");
                default -> safe.appendCodePoint(harmless(point) ? point : '?');
              }
            });
    return safe.toString();
  }

  /** Tells whether a character neither controls a terminal nor reorders the text around it. */
  private static boolean harmless(int point) {
    return !Character.isISOControl(point)
        && Character.getType(point) != Character.SURROGATE
        && !(point >= 0x2028 && point <= 0x202E)
        && !(point >= 0x2066 && point <= 0x2069)
        && point != 0xFFFE
        && point != 0xFFFF;
  }

  /** Returns text with a question mark for each character that is not {@link #harmless}. */
  public static String clean(String raw) {
    StringBuilder safe = new StringBuilder();
    raw.codePoints().forEach(point -> safe.appendCodePoint(harmless(point) ? point : '?'));
    return safe.toString();
  }
}
