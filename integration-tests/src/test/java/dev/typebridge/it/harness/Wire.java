package dev.typebridge.it.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.Socket;
import java.net.URI;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/**
 * One client on one connection, which it opens again when the server has closed it. It is cheap enough for a load test,
 * and it can read an answer while it is still sending, as browsers and curl do.
 */
public final class Wire implements Closeable {

    private static final int PATIENCE_MILLIS = 120_000;

    private final URI base;
    private Socket socket;
    private InputStream in;

    public Wire(URI base) {
        this.base = base;
    }

    /** Sends a GET, or a url-encoded POST if there is a form. */
    public Answer send(String path, String language, Optional<String> form) throws IOException {
        String head = form.map(body -> "POST " + head(path, "application/x-www-form-urlencoded") + "Content-Length: "
                        + body.length() + "\r\n")
                .orElseGet(() -> "GET " + head(path, "text/plain"));
        write(connect(), head + "Accept-Language: " + language + "\r\n\r\n" + form.orElse(""));
        return read();
    }

    public Answer get(String path, Map<String, String> headers) throws IOException {
        StringBuilder head = new StringBuilder("GET " + head(path, "text/plain"));
        headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
        write(connect(), head + "\r\n");
        return read();
    }

    /** Posts a filler of a length, which is declared or left to chunks, and stops when the server has had enough. */
    public Answer flood(String path, String type, int length, boolean chunked) throws IOException {
        OutputStream out = connect();
        write(
                out,
                "POST " + head(path, type) + (chunked ? "Transfer-Encoding: chunked" : "Content-Length: " + length)
                        + "\r\n\r\n");
        String filler = "x".repeat(0x10000);
        String piece = chunked ? "10000\r\n" + filler + "\r\n" : filler;
        CompletableFuture<Boolean> sending = CompletableFuture.supplyAsync(() -> {
            try {
                for (int sent = 0; sent < length; sent += filler.length()) {
                    write(out, piece);
                }
                write(out, chunked ? "0\r\n\r\n" : "");
                return true;
            } catch (IOException closedEarly) {
                return false;
            }
        });
        try {
            return read();
        } finally {
            close();
            sending.join();
        }
    }

    private String head(String path, String type) {
        return base.getPath() + path + " HTTP/1.1\r\nHost: " + base.getAuthority() + "\r\nContent-Type: " + type
                + "\r\n";
    }

    private OutputStream connect() throws IOException {
        if (socket == null) {
            socket = new Socket(base.getHost(), base.getPort());
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(PATIENCE_MILLIS);
            in = new BufferedInputStream(socket.getInputStream());
        }
        return socket.getOutputStream();
    }

    private static void write(OutputStream out, String text) throws IOException {
        out.write(text.getBytes(ISO_8859_1));
    }

    private Answer read() throws IOException {
        int status = Integer.parseInt(line().split(" ", -1)[1]);
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String line = line(); !line.isEmpty(); line = line()) {
            String[] halves = line.split(":", 2);
            headers.put(halves[0], halves[1].strip());
        }
        byte[] body = headers.containsKey("Transfer-Encoding")
                ? chunks()
                : in.readNBytes(Integer.parseInt(headers.getOrDefault("Content-Length", "0")));
        if ("close".equalsIgnoreCase(headers.get("Connection"))) {
            close();
        }
        return new Answer(status, headers.getOrDefault("Content-Type", ""), new String(body, UTF_8));
    }

    private byte[] chunks() throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        int length;
        do {
            length = Integer.parseInt(line(), 16);
            body.write(in.readNBytes(length));
            line();
        } while (length > 0);
        return body.toByteArray();
    }

    private String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0) {
                throw new EOFException("The server has closed the connection");
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() throws IOException {
        if (socket != null) {
            socket.close();
            socket = null;
        }
    }
}
