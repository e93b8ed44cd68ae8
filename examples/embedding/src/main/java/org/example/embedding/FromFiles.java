package org.example.embedding;

import java.nio.file.Path;
import org.unseen.core.Catalogue;
import org.unseen.core.Options;
import org.unseen.core.data.Input;
import org.unseen.core.result.Report;
import org.unseen.inference.Analyser;
import org.unseen.io.read.ReadOptions;
import org.unseen.io.read.Readers;
import org.unseen.io.write.Format;
import org.unseen.io.write.Writers;

/** A spatial study, from the two files that its arguments name: the captures and the traps. */
public final class FromFiles {
  private FromFiles() {}

  public static void main(String[] args) {
    Options options = Options.defaults().with(ReadOptions.TRAPS, args[1]);
    Input input = Readers.read(Path.of(args[0]), options);
    Report report = Analyser.of(Catalogue.installed(), options).analyse(input);
    System.out.println(Writers.report(report, Format.TEXT));
  }
}
