package dev.frontis.engine.internal.serve;

import dev.frontis.engine.internal.support.Parallel;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;

/**
 * Listens on a port, and answers one request on each connection. The JDK's own server cannot be
 * used, since it refuses addresses that browsers send before any handler sees them. Thread-safe.
 */
final class Connections implements AutoCloseable {
  private static final int BACKLOG = 256;
  private static final int SILENCE_MILLIS = 30_000;
  private static final long RETRY_NANOS = 50_000_000;

  private final ServerSocket port = new ServerSocket();
  private final Set<Socket> open = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool(Connections::thread);

  Connections(InetSocketAddress address) throws IOException {
    try {
      port.bind(address, BACKLOG);
    } catch (IOException e) {
      port.close();
      throw e;
    }
  }

  int port() {
    return port.getLocalPort();
  }

  void start(Requests requests) {
    threads.execute(() -> accept(requests));
  }

  @Override
  public void close() {
    drop(port);
    // The system frees the port only once the thread that waits on it has woken.
    synchronized (port) {
      threads.shutdownNow();
      open.forEach(Connections::drop);
    }
  }

  private void accept(Requests requests) {
    synchronized (port) {
      while (!port.isClosed()) {
        try {
          Socket socket = port.accept();
          open.add(socket);
          threads.execute(() -> answer(socket, requests));
        } catch (IOException e) {
          // Either the port was closed, or the process is out of files until a connection ends.
          LockSupport.parkNanos(port.isClosed() ? 0 : RETRY_NANOS);
        }
      }
    }
  }

  private void answer(Socket socket, Requests requests) {
    try (socket) {
      socket.setSoTimeout(SILENCE_MILLIS);
      socket.setTcpNoDelay(true);
      InputStream in = new BufferedInputStream(socket.getInputStream());
      OutputStream out = new BufferedOutputStream(socket.getOutputStream());
      Request request = Request.read(in);
      if (request == null) {
        new Reply(new Request("GET", "/", "", Map.of()), out)
            .text(400, "This is not an HTTP request that the preview can read.");
      } else {
        requests.answer(new Reply(request, out));
      }
      out.flush();
      // Closing with input unread would reset the connection, and the answer could be lost.
      socket.shutdownOutput();
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException e) {
      // The browser has gone, and there is no one to tell.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt(); // The server is stopping.
    } finally {
      open.remove(socket);
    }
  }

  private static void drop(Closeable socket) {
    try {
      socket.close();
    } catch (IOException e) {
      // It is unusable either way.
    }
  }

  private static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "frontis-request", Parallel.STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }
}
