package org.ienr.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Splitter;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium with one tab, driven over its DevTools protocol. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  /** Script errors, console errors, dialogs, and whatever the page's policy had to block. */
  final List<String> errors = new ArrayList<>();

  final List<String> requests = new ArrayList<>();
  private final BlockingQueue<String> inbox = new LinkedBlockingQueue<>();
  private final Process process;
  private WebSocket socket;
  private String session = "";
  private int calls;
  private boolean loaded;

  /** Returns the browser that {@code IENR_BROWSER} names, or else one on the PATH. */
  static Optional<Path> find() {
    String chosen = System.getenv("IENR_BROWSER");
    if (chosen != null) {
      return Optional.of(Path.of(chosen));
    }
    return Splitter.on(File.pathSeparator)
        .splitToStream(System.getenv("PATH"))
        .flatMap(
            folder ->
                Stream.of("chromium", "chromium-browser", "google-chrome")
                    .map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  Browser(Path program, Path profile) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                program.toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1280,900",
                "--remote-debugging-port=0",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(profile.resolve("log").toFile())
            .start();
  }

  void connect(Path profile) throws Exception {
    Pattern listening = Pattern.compile("DevTools listening on (ws://\\S+)\\s");
    Matcher address = listening.matcher("");
    while (!address.reset(Files.readString(profile.resolve("log"))).find()) {
      assertThat(process.waitFor(50, TimeUnit.MILLISECONDS))
          .as("The browser ended: %s", Files.readString(profile.resolve("log")))
          .isFalse();
    }
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address.group(1)), new Receiver())
            .get();
    String tab = call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asText();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      call(domain + ".enable", Map.of());
    }
  }

  /** Opens a report, and waits until it is drawn or a script fails. */
  void open(Path page) throws Exception {
    errors.clear();
    requests.clear();
    loaded = false;
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (!loaded) {
      receive();
    }
    awaitDrawing();
  }

  void awaitDrawing() throws Exception {
    while (errors.isEmpty() && !evaluate("document.body.dataset.drawn").asText().equals("true")) {
      Thread.sleep(20);
    }
  }

  JsonNode evaluate(String script) throws Exception {
    JsonNode answer = call("Runtime.evaluate", Map.of("expression", script, "returnByValue", true));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.at("/result/value");
  }

  JsonNode call(String method, Map<String, ?> parameters) throws Exception {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    socket.sendText(MAPPER.writeValueAsString(message), true).get();
    JsonNode answer = receive();
    while (answer.path("id").asInt() != calls) {
      answer = receive();
    }
    assertThat(answer.has("error")).as(answer.toString()).isFalse();
    return answer.get("result");
  }

  private JsonNode receive() throws Exception {
    String text = inbox.poll(2, TimeUnit.MINUTES);
    assertThat(text).as("The browser's answer").isNotNull();
    JsonNode message = MAPPER.readTree(text);
    switch (message.path("method").asText()) {
      case "Page.loadEventFired" -> loaded = true;
      case "Network.requestWillBeSent" -> requests.add(message.at("/params/request/url").asText());
      case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded" ->
          errors.add(text);
      case "Page.javascriptDialogOpening" ->
          throw new AssertionError("An id ran as a script: " + text);
      default -> {}
    }
    return message;
  }

  @Override
  public void close() {
    List<ProcessHandle> children = process.descendants().toList();
    if (socket != null) {
      // Closed like this, it removes its own temporary files.
      socket.sendText("{\"id\": 0, \"method\": \"Browser.close\"}", true).join();
    }
    process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join().destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  private final class Receiver implements WebSocket.Listener {
    private final StringBuilder parts = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
      parts.append(part);
      if (last) {
        inbox.add(parts.toString());
        parts.setLength(0);
      }
      from.request(1);
      return null;
    }
  }
}
