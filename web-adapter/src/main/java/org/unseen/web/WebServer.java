package org.unseen.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import org.unseen.core.Catalogue;
import org.unseen.core.InputException;

/** Serves the page to one user on this computer, until it is closed. */
public final class WebServer implements AutoCloseable {
  private final HttpServer server;
  private final Stalls threads;
  private final Uploads uploads = new Uploads();
  private final Jobs jobs = new Jobs(Jobs.GRACE);
  private final Guard guard;

  private WebServer(HttpServer server, Catalogue catalogue, Duration patience) {
    this.server = server;
    threads = new Stalls(patience);
    guard = new Guard(server.getAddress().getPort());
    Routes routes = new Routes(catalogue, uploads, jobs);
    server.createContext("/", exchange -> handle(exchange, routes));
    server.setExecutor(threads);
    server.start();
  }

  /**
   * Starts a server on the loopback address.
   *
   * @param port the port, or 0 for any that is free
   * @throws InputException if the port cannot be used
   */
  public static WebServer start(Catalogue catalogue, int port) {
    return start(catalogue, port, Stalls.PATIENCE);
  }

  static WebServer start(Catalogue catalogue, int port, Duration patience) {
    try {
      return new WebServer(
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0),
          catalogue,
          patience);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          "The port "
              + port
              + " cannot be used ("
              + e.getMessage()
              + "). Give another --port, or leave it out for any that is free.",
          e);
    }
  }

  /** Returns the address of the page, which holds the secret that every request needs. */
  public String address() {
    return guard.address();
  }

  private void handle(HttpExchange exchange, Routes routes) throws IOException {
    try (exchange) {
      threads.working();
      threads.watch(exchange);
      Reply reply;
      try {
        reply = routes.answer(exchange, guard.admit(exchange));
      } catch (Refusal e) {
        reply = Reply.failure(e.status, String.valueOf(e.getMessage()));
      } catch (OutOfMemoryError e) {
        reply = Reply.failure(507, Jobs.OUT_OF_MEMORY);
      } catch (RuntimeException | LinkageError e) {
        reply = Reply.failure(500, Jobs.defect(e));
      }
      threads.waiting();
      reply.send(exchange);
    }
  }

  /** Stops all work, and removes every upload. */
  @Override
  public void close() {
    server.stop(0);
    jobs.close();
    threads.close();
    uploads.close();
  }
}
