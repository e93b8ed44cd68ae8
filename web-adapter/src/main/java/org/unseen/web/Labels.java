package org.unseen.web;

import java.util.Map;
import org.unseen.core.data.ColumnRole;

/** What the page calls options, and what it says of roles. */
final class Labels {
  private static final Map<String, String> OPTIONS =
      Map.ofEntries(
          Map.entry("by", "Split by"),
          Map.entry("where", "Keep only"),
          Map.entry("design", "Kind of study"),
          Map.entry("level", "Confidence level"),
          Map.entry("method", "Methods"),
          Map.entry("interval", "Types of interval"),
          Map.entry("detail", "Full report"),
          Map.entry("join", "A table to join"),
          Map.entry("traps", "The traps"),
          Map.entry("habitat", "The habitat"),
          Map.entry("covariates", "Covariates of detection"),
          Map.entry("abundance", "Covariates of abundance"),
          Map.entry("like-group", "Group of the pilot"),
          Map.entry("cv", "Wanted error"),
          Map.entry("coverage", "Wanted coverage"));

  private Labels() {}

  /** Returns the label of the option with a name. */
  static String of(String name) {
    return OPTIONS.getOrDefault(
        name, Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' '));
  }

  /** Returns a line of help on what a column with a role holds. */
  static String help(ColumnRole role) {
    return switch (role) {
      case ID -> "Names each individual";
      case OCCASION -> "The number of the occasion";
      case DATE -> "The date, or a part of it";
      case TIME -> "The time of day, or until a detection";
      case SOURCE -> "The list that the record is on";
      case SEEN -> "Seen or not, on one occasion or list";
      case HISTORY -> "A capture history, such as 01101";
      case DETECTED -> "Whether the row is a detection at all";
      case LOST -> "Died, or was not released";
      case FREQUENCY -> "How many the row stands for";
      case CAPTURES -> "How often it was seen";
      case SPECIES -> "The name of a species, or one species' counts";
      case RANK -> "The rank of the name, such as genus";
      case EVENT -> "One observation that several rows show";
      case SITE -> "The name of a site, or one site's counts";
      case SESSION -> "A period, such as a year";
      case VISIT -> "Which visit, or the counts of one visit";
      case CATCH -> "The number caught or counted";
      case PASS -> "The number of the removal pass";
      case EFFORT -> "Length of line, visits to a point, or effort of a pass";
      case MARKED -> "The number marked";
      case UNMARKED -> "The number caught with no mark";
      case RECAPTURED -> "Those caught with a mark";
      case RELEASED -> "The number released with a mark";
      case DISTANCE -> "The distance from the line or point";
      case FROM -> "The near end of a distance bin";
      case TO -> "The far end of a distance bin";
      case SIZE -> "The individuals in the group";
      case STRATUM -> "A region of the survey";
      case AREA -> "The area of the region or site";
      case TRANSECT -> "Names the line or point";
      case OBSERVER -> "Who looked";
      case DIVISOR -> "A rate that divides density, such as a cue rate";
      case TRAP -> "Names the trap or camera";
      case X -> "The easting or longitude";
      case Y -> "The northing or latitude";
      case COVARIATE -> "A trait to model or split by";
      case CATEGORY -> "Codes that are labels, not amounts";
      case IGNORE -> "Left out";
    };
  }
}
