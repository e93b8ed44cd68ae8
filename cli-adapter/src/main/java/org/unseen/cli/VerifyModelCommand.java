package org.unseen.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.unseen.application.DataSource;
import org.unseen.application.SafeFiles;
import org.unseen.core.Option;
import org.unseen.inference.Verification;
import org.unseen.io.write.Writers;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen verify-model}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "verify-model",
    description = "Check a model or detection function against the contract for plug-ins.",
    modelTransformer = Flags.Analysing.class)
final class VerifyModelCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Parameters(index = "0", paramLabel = "ID", description = "The model")
  private String id;

  @CommandLine.Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "Data to check it on; by default, simulated data")
  private @Nullable Path file;

  private final Invocation invocation;

  VerifyModelCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Optional<DataSource> data =
        Optional.ofNullable(file).map(given -> invocation.source(given, new SafeFiles()));
    Verification verification = invocation.estimating().verify(id, data, invocation.options(spec));
    int width =
        verification.findings().stream()
            .mapToInt(finding -> finding.check().length())
            .reduce(12, Math::max);
    for (Verification.Finding finding : verification.findings()) {
      spec.commandLine()
          .getOut()
          .printf(
              Locale.ROOT,
              "%-8s %-" + width + "s %s%n",
              Option.text(finding.outcome()),
              finding.check(),
              Writers.printable(finding.detail()));
    }
    return verification.failures().isEmpty() ? 0 : Main.BAD_INPUT;
  }
}
