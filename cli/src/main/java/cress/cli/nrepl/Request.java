package cress.cli.nrepl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A client's message, and the way to answer it. Every reply carries its {@code id} and the session's. */
record Request(Map<String, Object> fields, String sessionId, Outbox outbox) {
    /** Returns the first of these fields that is a string. Clients send nil as an empty list, which counts as absent. */
    @Nullable
    String text(String... keys) {
        for (String key : keys) {
            if (fields.get(key) instanceof String text) {
                return text;
            }
        }
        return null;
    }

    long number(String key, long fallback) {
        return fields.get(key) instanceof Long number ? number : fallback;
    }

    Map<?, ?> map(String key) {
        return fields.get(key) instanceof Map<?, ?> map ? map : Map.of();
    }

    void reply(Map<String, ?> content) {
        Map<String, Object> message = new HashMap<>(content);
        message.put("session", sessionId);
        if (fields.containsKey("id")) {
            message.put("id", fields.get("id"));
        }
        outbox.send(message);
    }

    void done(String... statuses) {
        done(Map.of(), statuses);
    }

    /** Sends the last reply. */
    void done(Map<String, ?> content, String... statuses) {
        List<String> all = new ArrayList<>(List.of(statuses));
        all.add("done");
        Map<String, Object> message = new HashMap<>(content);
        message.put("status", all);
        reply(message);
    }
}
