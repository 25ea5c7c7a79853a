package cress.cli.nrepl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A connection to a server on this machine. It checks that each reply echoes its request's id and session. */
final class Client implements AutoCloseable {
    /** The replies to one request. */
    record Replies(List<Map<String, Object>> messages) {
        List<Object> all(String key) {
            return messages.stream()
                    .filter(message -> message.containsKey(key))
                    .map(message -> message.get(key))
                    .toList();
        }

        String text(String key) {
            return String.join("", all(key).stream().map(String::valueOf).toList());
        }

        List<Object> statuses() {
            List<Object> statuses = new ArrayList<>();
            all("status").forEach(list -> statuses.addAll((List<?>) list));
            return statuses;
        }
    }

    private final Socket socket;
    private final InputStream input;
    private final Map<Object, Map<String, Object>> requests = new HashMap<>();
    private final Map<Object, Replies> replies = new HashMap<>();

    Client(int port) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), port);
        input = new BufferedInputStream(socket.getInputStream());
    }

    /** Sends a request of alternating keys and values, and returns its id. */
    String send(String op, Object... fields) throws IOException {
        String id = "request-" + requests.size();
        Map<String, Object> request = new HashMap<>(Map.of("op", op, "id", id));
        for (int i = 0; i < fields.length; i += 2) {
            request.put((String) fields[i], fields[i + 1]);
        }
        requests.put(id, request);
        replies.put(id, new Replies(new ArrayList<>()));
        socket.getOutputStream().write(Bencode.encode(request));
        return id;
    }

    Replies ask(String op, Object... fields) throws IOException {
        return awaitDone(send(op, fields));
    }

    Replies awaitDone(String id) throws IOException {
        return await(id, received -> received.statuses().contains("done"));
    }

    Replies await(String id, Predicate<Replies> condition) throws IOException {
        while (!condition.test(replies.get(id))) {
            Map<String, Object> reply = Bencode.read(input);
            assertNotNull(reply, "the server hung up");
            Map<String, Object> request = requests.get(reply.get("id"));
            assertNotNull(request, () -> "no request has the id of " + reply);
            assertNotNull(reply.get("session"), reply::toString);
            assertEquals(request.getOrDefault("session", reply.get("session")), reply.get("session"));
            replies.get(reply.get("id")).messages().add(reply);
        }
        return replies.get(id);
    }

    /** Returns all that the server sends in answer to these bytes before it hangs up. */
    String lastWordsAfter(String bytes) throws IOException {
        socket.getOutputStream().write(bytes.getBytes(StandardCharsets.UTF_8));
        return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
