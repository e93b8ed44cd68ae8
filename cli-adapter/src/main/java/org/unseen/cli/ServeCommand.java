package org.unseen.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.unseen.web.WebServer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code unseen serve}. */
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
@Command(
    name = "serve",
    description = "Open Unseen as a page in your browser. Nothing leaves this computer.")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @CommandLine.Option(
      names = "--port",
      paramLabel = "N",
      description = "The port to listen on; any free one by default")
  private int port;

  @CommandLine.Option(names = "--no-browser", description = "Only print the address")
  private boolean quiet;

  @CommandLine.Option(
      names = "--window",
      description = "Also show a small window, which stops Unseen when it is closed")
  private boolean window;

  private final Invocation invocation;

  ServeCommand(Invocation invocation) {
    this.invocation = invocation;
  }

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    try (WebServer server = WebServer.start(invocation.catalogue(), port)) {
      out.println("Unseen is at " + server.address());
      out.println("Keep this address to yourself. To stop, press Ctrl-C or close this terminal.");
      if (!quiet && !open(server.address())) {
        out.println("No browser could be opened, so paste the address into one.");
      }
      if (window && ServerWindow.show(server.address(), () -> open(server.address()))) {
        return 0;
      } else if (window) {
        out.println("No window could be shown.");
      }
      new CountDownLatch(1).await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  private static boolean open(String address) {
    String system = System.getProperty("os.name", "");
    List<String> command =
        system.startsWith("Windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectError(ProcessBuilder.Redirect.DISCARD)
          .start();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
