package org.unseen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.unseen.core.Catalogue;

/** The guards, tried with raw requests to a server of the test's own. */
class WebServerTest {
  private WebServer server;
  private URI page;

  @BeforeEach
  void start() {
    server = WebServer.start(Catalogue.installed(), 0);
    page = URI.create(server.address());
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private String send(String method, String path, String headers, String body) throws IOException {
    try (Socket socket = new Socket(InetAddress.getByName(page.getHost()), page.getPort())) {
      socket
          .getOutputStream()
          .write(
              (method
                      + " "
                      + path
                      + " HTTP/1.1\r\nConnection: close\r\n"
                      + headers
                      + "\r\n\r\n"
                      + body)
                  .getBytes(StandardCharsets.UTF_8));
      socket.shutdownOutput();
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private String get(String path) throws IOException {
    return send("GET", page.getPath() + path, "Host: " + page.getAuthority(), "");
  }

  private String post(String path, String body) throws IOException {
    return send(
        "POST",
        page.getPath() + path,
        "Host: " + page.getAuthority() + "\r\nContent-Length: " + body.length(),
        body);
  }

  private static String id(String reply) {
    return reply.replaceAll("(?s).*\"id\":\"([^\"]+)\".*", "$1");
  }

  private static List<Path> uploads() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("java.io.tmpdir")))) {
      return files
          .filter(file -> file.getFileName().toString().startsWith("unseen-upload-"))
          .toList();
    }
  }

  @Test
  void onlyThePrintedAddressIsServed() throws IOException {
    String host = "Host: " + page.getAuthority();
    assertThat(InetAddress.getByName(page.getHost()).isLoopbackAddress()).isTrue();
    assertThat(get(""))
        .startsWith("HTTP/1.1 200")
        .contains("default-src 'none'", "frame-ancestors 'none'")
        .doesNotContain("unsafe-inline");
    assertThat(send("GET", "/", host, "")).startsWith("HTTP/1.1 403");
    assertThat(send("GET", "/" + "0".repeat(48) + "/setup", host, "")).startsWith("HTTP/1.1 403");
    assertThat(send("GET", page.getPath(), "Host: rebound.example:" + page.getPort(), ""))
        .startsWith("HTTP/1.1 403");
    assertThat(send("POST", page.getPath() + "data", host + "\r\nOrigin: http://other.example", ""))
        .startsWith("HTTP/1.1 403");
  }

  @Test
  void noPathThatARequestNamesIsRead(@TempDir Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.csv"), "ch\n101\n");
    for (String path :
        List.of(
            "example/../../module-info.class",
            "Routes.class",
            "absent.js",
            "template/" + secret,
            "example/" + secret,
            "job/" + secret)) {
      assertThat(get(path)).startsWith("HTTP/1.1 404");
    }
    assertThat(post("inspect?data=" + id(post("data?name=" + secret, "")), ""))
        .contains("holds no data");
  }

  @Test
  void trapsAreAnUploadAndNeverAPath(@TempDir Path folder) throws IOException {
    String places = "trap,x,y\nA,0,0\nB,30,0\n";
    Path secret = Files.writeString(folder.resolve("secret.csv"), places);
    String rows = "id,occasion,trap\n1,1,A\n1,2,B\n";
    String log = id(post("data", rows));

    String traps = id(post("data?name=" + secret.resolveSibling("absent.csv"), places));
    assertThat(post("inspect?data=" + log + "&traps=" + traps, ""))
        .contains("\"design\":\"spatial\"");
    for (String option : List.of("traps", "habitat", "join")) {
      assertThat(post("inspect?data=" + log, option + "=" + secret)).startsWith("HTTP/1.1 400");
      assertThat(post("inspect?data=" + log + "&" + option + "=" + secret, ""))
          .startsWith("HTTP/1.1 404");
    }
    assertThat(
            post(
                "inspect?data=" + id(post("data", "# traps: " + secret + "\n" + rows)),
                "design=spatial"))
        .contains("needs the place of each capture");
  }

  @Test
  void aLargeUploadIsRefusedBeforeItIsSent() throws IOException {
    assertThat(
            send(
                "POST",
                page.getPath() + "data",
                "Host: " + page.getAuthority() + "\r\nContent-Length: 200000001",
                ""))
        .startsWith("HTTP/1.1 413")
        .contains("200 MB");
  }

  @Test
  void uploadsAreBoundedAndRemoved() throws IOException {
    List<Path> before = uploads();
    String first = id(post("data", "ch\n10\n"));
    for (int more = 0; more < Uploads.KEPT; more++) {
      post("data", "ch\n11\n");
    }
    assertThat(post("inspect?data=" + first, "")).startsWith("HTTP/1.1 404");
    assertThat(uploads()).hasSize(before.size() + Uploads.KEPT);
    server.close();
    assertThat(uploads()).containsExactlyInAnyOrderElementsOf(before);
  }

  @Test
  void aThirdAnalysisMustWait() throws IOException {
    String data = id(post("data", "ch,freq\n100,30\n110,9\n011,8\n001,20\n"));
    String slow = "method=mt&interval=bootstrap&replicates=10000000";
    assertThat(post("estimate?data=" + data, slow)).startsWith("HTTP/1.1 200");
    assertThat(post("estimate?data=" + data, slow)).startsWith("HTTP/1.1 200");
    assertThat(post("estimate?data=" + data, slow)).startsWith("HTTP/1.1 429");
  }

  @Test
  void stalledConnectionsAreEndedAndFreeTheirThreads() throws IOException {
    server.close();
    server = WebServer.start(Catalogue.installed(), 0, Duration.ofSeconds(1));
    page = URI.create(server.address());
    String head = "POST " + page.getPath() + "data HTTP/1.1\r\nHost: " + page.getAuthority();
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int k = 0; k <= Stalls.THREADS; k++) {
        Socket socket = new Socket(InetAddress.getByName(page.getHost()), page.getPort());
        stalled.add(socket);
        // Some stop within the headers, and the rest within the body.
        String part = k % 2 == 0 ? head : head + "\r\nContent-Length: 100\r\n\r\nch\n";
        socket.getOutputStream().write(part.getBytes(StandardCharsets.UTF_8));
        socket.setSoTimeout((int) Duration.ofMinutes(1).toMillis());
      }
      for (Socket socket : stalled) {
        assertThat(socket.getInputStream().read()).isEqualTo(-1);
      }
      assertThat(get("")).startsWith("HTTP/1.1 200");
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
  }

  @Test
  void aBadValueIsRefusedWithTheFormInWhichToMendIt() throws IOException {
    String data = id(post("data", "ch,freq\n100,30\n110,9\n011,8\n001,20\n"));
    assertThat(post("inspect?data=" + data, "level=150%25"))
        .contains("\"refused\":true", "Give a percentage", "\"name\":\"level\"");
  }

  @Test
  void aSavedAnalysisFindsARenamedFileAndAsksForAMissingOne() throws IOException {
    String rows = "pass,catch\n1,120\n2,64\n";
    String reply = post("save?data=" + id(post("data?name=fish.csv", rows)), "level=0.9");
    String saved = id(post("data", reply.substring(reply.indexOf("\r\n\r\n"))));

    assertThat(post("open/" + saved, "")).contains("\"missing\":[\"fish.csv\"]");
    assertThat(post("open/" + saved, "files=" + id(post("data?name=copy.csv", rows))))
        .contains("\"missing\":[]", "\"name\":\"fish.csv\"", "\"level\":\"0.9\"");
  }
}
