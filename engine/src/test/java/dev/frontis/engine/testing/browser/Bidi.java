package dev.frontis.engine.testing.browser;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** A WebDriver BiDi connection, which takes one command at a time and passes events on. */
final class Bidi implements WebSocket.Listener {
  private final Consumer<Map<?, ?>> events;
  private final StringBuilder received = new StringBuilder();
  private final WebSocket socket;
  private volatile CompletableFuture<Map<?, ?>> answer = new CompletableFuture<>();
  private int sent;

  Bidi(URI address, Consumer<Map<?, ?>> events) {
    this.events = events;
    HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
    socket = client.newWebSocketBuilder().buildAsync(address, this).join();
  }

  void send(String method, Map<String, ?> parameters) {
    answer = new CompletableFuture<>();
    Map<String, ?> command = Map.of("id", ++sent, "method", method, "params", parameters);
    socket.sendText(Driver.JSON.toJson(command), true).join();
    Map<?, ?> result = answer.orTimeout(2, TimeUnit.MINUTES).join();
    if ("error".equals(result.get("type"))) {
      throw new IllegalStateException(method + ": " + result.get("message"));
    }
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    received.append(part);
    if (last) {
      Map<?, ?> message = (Map<?, ?>) Driver.JSON.fromJson(received.toString(), Object.class);
      received.setLength(0);
      if ("event".equals(message.get("type"))) {
        events.accept((Map<?, ?>) message.get("params"));
      } else {
        answer.complete(message);
      }
    }
    from.request(1);
    return null;
  }
}
