package org.mdsum.rules.links;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;

/** A server on loopback that writes whatever bytes a test likes, and records what it is asked. */
public final class TestServer implements AutoCloseable {
    /** A request, with its header names in lower case. */
    public record Asked(String method, String target, Map<String, String> headers, long nanos, Socket socket) {
        public void write(String text) throws IOException {
            socket.getOutputStream().write(text.getBytes(UTF_8));
        }

        public void reply(int status, String... headerLines) throws IOException {
            send(status, "", headerLines);
        }

        public void send(int status, String body, String... headerLines) throws IOException {
            String lines = Stream.of(headerLines).map(line -> line + "\r\n").collect(joining());
            write("HTTP/1.1 " + status + " X\r\nConnection: close\r\nContent-Length: " + body.getBytes(UTF_8).length
                    + "\r\n" + lines + "\r\n" + (isHead() ? "" : body));
        }

        public void html(String body) throws IOException {
            send(200, body, "Content-Type: text/html; charset=utf-8");
        }

        /** Says nothing until the client hangs up. */
        public void staySilent() throws IOException {
            socket.getInputStream().readAllBytes();
        }

        public boolean isHead() {
            return method.equals("HEAD");
        }
    }

    /** Answers one request. */
    public interface Handler {
        void handle(Asked request) throws IOException, InterruptedException;
    }

    private final ServerSocket listener;
    private final Map<String, Handler> handlers = new ConcurrentHashMap<>();
    private final List<Asked> requests = new CopyOnWriteArrayList<>();
    private final AtomicInteger connections = new AtomicInteger();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile Handler fallback = request -> request.reply(404);

    public TestServer() {
        this(ServerSocketFactory.getDefault());
    }

    public TestServer(ServerSocketFactory sockets) {
        try {
            listener = sockets.createServerSocket(0, 100, InetAddress.getByName("127.0.0.1"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        threads.execute(this::accept);
    }

    public TestServer on(String target, Handler handler) {
        handlers.put(target, handler);
        return this;
    }

    public TestServer on(String target, int status, String... headerLines) {
        return on(target, request -> request.reply(status, headerLines));
    }

    public TestServer otherwise(Handler handler) {
        fallback = handler;
        return this;
    }

    public int port() {
        return listener.getLocalPort();
    }

    public String url(String path) {
        return "http://127.0.0.1:" + port() + path;
    }

    public List<Asked> requests() {
        return requests;
    }

    /** Each request as {@code METHOD target}. */
    public List<String> log() {
        return requests.stream()
                .map(request -> request.method() + " " + request.target())
                .toList();
    }

    public int connections() {
        return connections.get();
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }

    private void accept() {
        try {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                threads.execute(() -> serve(socket));
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The test is over.
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            BufferedReader in = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
            List<String> lines = in.lines().takeWhile(line -> !line.isEmpty()).toList();
            if (!lines.isEmpty()) {
                Map<String, String> headers = new HashMap<>();
                lines.stream()
                        .skip(1)
                        .map(line -> line.split(": ?", 2))
                        .forEach(header -> headers.put(header[0].toLowerCase(Locale.ROOT), header[1]));
                String[] start = lines.get(0).split(" ");
                Asked request = new Asked(start[0], start[1], headers, System.nanoTime(), socket);
                requests.add(request);
                handlers.getOrDefault(request.target(), fallback).handle(request);
            }
        } catch (IOException | UncheckedIOException | InterruptedException hungUp) {
            // Many tests want the client to give up.
        }
    }
}
