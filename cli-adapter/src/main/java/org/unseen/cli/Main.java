package org.unseen.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.unseen.application.Plugins;
import org.unseen.core.InputException;
import org.unseen.core.Version;
import org.unseen.io.write.Writers;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/**
 * The {@code unseen} program. It exits with 0 if it ran, 2 on bad input or usage, and 1 on a
 * defect.
 */
@Command(
    name = "unseen",
    description = "Estimates the size of a population from the part that was seen.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  static final int DEFECT = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED = 130;

  // Each has a constructor that takes the invocation.
  private static final List<Class<?>> COMMANDS =
      List.of(
          EstimateCommand.class,
          DescribeCommand.class,
          ValidateCommand.class,
          MethodsCommand.class,
          SimulateCommand.class,
          StudyCommand.class,
          PlanCommand.class,
          ServeCommand.class,
          VerifyModelCommand.class);
  private static final List<String> VERSION_FLAGS = List.of("-V", "--version");
  private static final long STOP_SECONDS = 2;
  private static final String STOP_MESSAGE =
      "\nunseen: Stopped before the end, so there is no result.";

  @CommandLine.Option(
      names = "--verbose",
      scope = ScopeType.INHERIT,
      description = "Log each fit's starts, fallbacks and failures, with stack traces")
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
    // The version alone needs no parser and no catalogue.
    if (arguments.length == 1 && VERSION_FLAGS.contains(arguments[0])) {
      new PrintWriter(out, true, StandardCharsets.UTF_8).println(version());
      return 0;
    }
    // No flag takes these types, whose converters are slow to load.
    System.setProperty("picocli.converters.excludes", "java[.](sql|time|net)[.].*");
    CompletableFuture<?> readers = ReaderWarmUp.start(arguments);
    Main main = new Main();
    Invocation invocation = new Invocation(main, in);
    CommandLine.IFactory factory =
        new CommandLine.IFactory() {
          @Override
          public <K> K create(Class<K> type) throws Exception {
            return COMMANDS.contains(type)
                ? type.getDeclaredConstructor(Invocation.class).newInstance(invocation)
                : CommandLine.defaultFactory().create(type);
          }
        };
    CommandLine line = new CommandLine(main, factory);
    // Each command takes tens of milliseconds to set up, so only a named one is.
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .limit(1)
            .toList();
    (named.isEmpty() ? COMMANDS : named)
        .forEach(command -> line.addSubcommand(new CommandLine(command, factory)));
    if (named.isEmpty()) {
      line.addSubcommand(new AutoComplete.GenerateCompletion());
    }
    if (Stream.of(arguments).anyMatch(VERSION_FLAGS::contains)) {
      Stream.concat(Stream.of(line), line.getSubcommands().values().stream())
          .forEach(command -> command.getCommandSpec().version(version()));
    }
    line.setOut(new PrintWriter(out, true, StandardCharsets.UTF_8))
        .setErr(new PrintWriter(err, true, StandardCharsets.UTF_8));
    line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    line.setParameterExceptionHandler((e, given) -> usage(e));
    line.setExecutionExceptionHandler(
        (e, command, parsed) -> main.fail(e, command.getErr(), parsed));
    readers.join();
    try {
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      line.getErr().println("unseen: Out of memory. Allow more, as in JAVA_OPTS=-Xmx8g.");
      return DEFECT;
    } catch (LinkageError | StackOverflowError e) {
      return main.fail(e, line.getErr(), line.getParseResult());
    }
  }

  private static String version() {
    return "unseen " + Version.current();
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

  private int fail(Throwable thrown, PrintWriter err, CommandLine.ParseResult parsed) {
    Throwable e =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (e instanceof CancellationException) {
      err.println(STOP_MESSAGE);
      return STOPPED;
    }
    Optional<String> refusal =
        e instanceof InputException input
            ? input
                .question()
                .map(question -> QuestionText.ask(question, parsed))
                .or(() -> Optional.of(String.valueOf(e.getMessage())))
            : Plugins.blame(e);
    err.println(
        "unseen: "
            + Writers.printable(
                refusal.orElse(
                    "A defect stopped the run: "
                        + e
                        + ". Please report it, with the output of --verbose.")));
    if (verbose) {
      e.printStackTrace(err);
    }
    return refusal.isPresent() ? BAD_INPUT : DEFECT;
  }
}
