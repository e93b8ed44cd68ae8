package org.unseen.models.loglinear;

import java.util.List;
import java.util.stream.Stream;

/**
 * The effect of a covariate, or of an interaction of covariates, on the reach of one list.
 *
 * @param list the list
 * @param covariates the names of the covariates
 */
record Slope(int list, List<String> covariates) {
  /** Tells whether a hierarchical model with this effect must have another too. */
  boolean contains(Slope other) {
    return list == other.list && covariates.containsAll(other.covariates);
  }

  /** Tells whether some words are the list's name and the covariates', in any order and case. */
  boolean named(List<String> words, List<String> lists) {
    return words.size() == covariates.size() + 1
        && Stream.concat(Stream.of(lists.get(list)), covariates.stream())
            .allMatch(name -> words.stream().anyMatch(name::equalsIgnoreCase));
  }
}
