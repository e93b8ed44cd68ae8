package org.unseen.core.result;

import java.util.List;
import org.unseen.core.Options;
import org.unseen.core.data.Input;

/**
 * The analyses of one source, with all that is needed to repeat them.
 *
 * @param version the version of Unseen
 * @param input what was read
 * @param options the options
 * @param analyses an analysis for each group of the input
 */
public record Report(String version, Input input, Options options, List<Analysis> analyses) {
  /** Copies the list. */
  public Report {
    analyses = List.copyOf(analyses);
  }
}
