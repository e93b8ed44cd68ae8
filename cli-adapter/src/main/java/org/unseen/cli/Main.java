package org.unseen.cli;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.unseen.core.InputException;
import org.unseen.core.Version;
import org.unseen.io.write.Writers;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The {@code unseen} program. It exits with 0 if it ran, 2 on bad input or usage, and 1 on a
 * defect.
 */
@Command(
    name = "unseen",
    description = "Estimates the size of a closed population from the part that was seen.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Release.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  static final int DEFECT = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 130;

  private static final List<Class<?>> COMMANDS =
      List.of(
          EstimateCommand.class,
          DescribeCommand.class,
          MethodsCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          PlanCommand.class,
          VerifyModelCommand.class);
  private static final long STOP_SECONDS = 2;
  private static final String STOP_MESSAGE =
      "\nunseen: Stopped before the end, so there is no result.";

  @CommandLine.Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Log each step, and show stack traces")
  private boolean verbose;

  @CommandLine.Option(
      names = "--plugins",
      paramLabel = "DIR",
      scope = ScopeType.INHERIT,
      description = "A folder of plug-in jars")
  private @Nullable Path plugins;

  Main() {}

  /** Runs a command and exits. */
  public static void main(String[] arguments) {
    Thread worker = Thread.currentThread();
    CountDownLatch finished = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, finished)));
    int code;
    try {
      code = run(System.in, System.out, System.err, arguments);
    } finally {
      finished.countDown();
    }
    System.exit(code);
  }

  // On Ctrl-C, lets the work unwind, so that it can say so and leaves no draft file.
  private static void stop(Thread worker, CountDownLatch finished) {
    if (finished.getCount() > 0) {
      worker.interrupt();
      try {
        if (!finished.await(STOP_SECONDS, TimeUnit.SECONDS)) {
          System.err.println(STOP_MESSAGE);
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    // Guice's generated classes slow start-up, and use sun.misc.Unsafe, of which Java 25 warns.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    Main main = new Main();
    // Guice starts on another core while picocli loads.
    CompletableFuture<Injector> injector =
        CompletableFuture.supplyAsync(
            () -> Guice.createInjector(new Wiring(main, in)), work -> new Thread(work).start());
    CommandLine line = new CommandLine(main);
    // Each command takes tens of milliseconds to set up, so only a named one is.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                type ->
                    arguments.length > 0
                        && type.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    for (Class<?> type : named.isEmpty() ? COMMANDS : named) {
      line.addSubcommand(injector.join().getInstance(type));
    }
    if (named.isEmpty()) {
      line.addSubcommand(new AutoComplete.GenerateCompletion());
    }
    line.setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8));
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, given) -> usage(e));
    line.setExecutionExceptionHandler((e, command, parsed) -> main.fail(e, command.getErr()));
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      line.getErr().println("unseen: Out of memory. Allow more, as in JAVA_OPTS=-Xmx8g.");
      return DEFECT;
    }
  }

  boolean verbose() {
    return verbose;
  }

  Optional<Path> plugins() {
    return Optional.ofNullable(plugins);
  }

  private static int usage(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("unseen: " + Writers.printable(String.valueOf(e.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int fail(Exception e, PrintWriter err) {
    if (e instanceof CancellationException) {
      err.println(STOP_MESSAGE);
      return STOPPED;
    }
    // Guice wraps what a provider throws.
    Throwable cause = e.getCause() instanceof InputException input ? input : e;
    boolean input = cause instanceof InputException;
    err.println(
        "unseen: "
            + Writers.printable(
                input
                    ? String.valueOf(cause.getMessage())
                    : "A defect stopped the run: "
                        + cause
                        + ". Please report it, with the output of --verbose."));
    if (verbose) {
      cause.printStackTrace(err);
    }
    return input ? BAD_INPUT : DEFECT;
  }

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"unseen " + Version.current()};
    }
  }
}
