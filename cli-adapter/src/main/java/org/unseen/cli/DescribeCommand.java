package org.unseen.cli;

import java.util.concurrent.Callable;
import org.unseen.application.DataSource;
import org.unseen.core.Options;
import org.unseen.io.read.ReadOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen describe}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "describe",
    description = "Show what was read and how, with the usual summary.",
    modelTransformer = Flags.Reading.class)
final class DescribeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private InputFlags source;
  @Mixin private OutputFlags outputFlags;

  @CommandLine.Option(
      names = "--explain",
      description = "Show the best few readings, with their evidence and flags")
  private boolean explain;

  private final Invocation invocation;

  DescribeCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    Options given = invocation.options(spec);
    Options options = explain ? given.with(ReadOptions.EXPLAIN, true) : given;
    DataSource data = source.get(invocation, outputFlags.files());
    outputFlags.check();
    outputFlags.write(
        invocation.estimating().describe(data, options, outputFlags.format()),
        spec.commandLine().getOut());
    return 0;
  }
}
