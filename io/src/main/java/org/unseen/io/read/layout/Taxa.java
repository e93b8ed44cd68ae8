package org.unseen.io.read.layout;

import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.unseen.core.Options;
import org.unseen.io.read.source.Notes;
import org.unseen.io.read.source.ReadFlags;
import org.unseen.io.read.words.Cells;
import org.unseen.io.read.words.Terms;

/** Finds the names that identify no species, such as "Carabus sp." and "unknown". */
final class Taxa {
  private static final Pattern OPEN =
      Pattern.compile("(?i)(.+?)[ _.]+(spp?|species|indet|unid\\w*)\\.?");
  private static final Pattern UNKNOWN =
      Pattern.compile("(?i)(unid(ent\\w*)?|unk(nown)?|indet\\w*|undet\\w*)([ _.]\\D{2,}|\\.)?");
  private static final Pattern HIGHER =
      Pattern.compile(
          "\\p{Lu}\\p{Ll}*(idae|inae|ini|oidea|aceae|ales|formes|ptera|poda|ida)|Aves|Mammalia|Rodentia|Insecta|Animalia|Plantae");

  private Taxa() {}

  /**
   * Returns those to leave out, and warns of all. Unasked, that is only records such as "unknown":
   * "Carabus sp." may be a species of its own. The only name in its genus always stays, as does a
   * numbered morphospecies.
   *
   * @param listed whether the owner gave each name a row or a column, and so meant it to count
   */
  static Set<String> unidentified(Set<String> names, boolean listed, Options options, Notes notes) {
    if (options.get(ReadFlags.TAXA) == ReadFlags.Names.ALL) {
      return Set.of();
    }
    List<String> latin = names.stream().filter(Terms::binomial).toList();
    Set<String> genera = latin.stream().map(Taxa::genus).collect(Collectors.toSet());
    boolean amongSpecies = 2 * latin.size() > names.size();
    SortedSet<String> out = new TreeSet<>();
    SortedSet<String> kept = new TreeSet<>();
    for (String name : names) {
      boolean open =
          OPEN.matcher(name).matches()
              || (amongSpecies && name.chars().allMatch(Character::isLetter));
      boolean unknown = UNKNOWN.matcher(name).matches() || Terms.placeholder(name);
      boolean covered =
          open
              && (genera.contains(genus(name))
                  || (amongSpecies && HIGHER.matcher(firstWord(name)).matches()));
      if (unknown || open) {
        ((options.has(ReadFlags.TAXA) ? unknown || covered : unknown && !listed) ? out : kept)
            .add(name);
      }
    }
    if (!out.isEmpty()) {
      notes.warn(
          "These names identify no species, and were left out: "
              + quoted(out)
              + ". --taxa all counts each as one.");
    }
    if (!kept.isEmpty()) {
      notes.warn(
          "These names identify no species, and each was counted as one: "
              + quoted(kept)
              + ". --taxa all confirms that"
              + (!options.has(ReadFlags.TAXA)
                  ? ", and --taxa identified leaves out those that another name may cover."
                  : "."));
    }
    return out;
  }

  private static String genus(String name) {
    return Cells.fold(firstWord(name));
  }

  private static String firstWord(String name) {
    return name.replaceFirst("(?s)[ _.].*", "");
  }

  private static String quoted(Set<String> names) {
    return Notes.some(names.stream().map(name -> "'" + Cells.excerpt(name) + "'").toList());
  }
}
