package dev.davit.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;

/** One node's JSON interface, on this machine. */
record Http(int port) {
    static final String HOST = "127.0.0.1";
    static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient CLIENT = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    record Reply(int status, JsonNode body) {
        /** Returns the body, which must be that of a success. */
        JsonNode ok() {
            assertThat(status).as("status of %s", body).isBetween(200, 201);
            return body;
        }

        /** Returns the body, which must be that of a bad request. */
        JsonNode refusal() {
            assertThat(status).as("status of %s", body).isEqualTo(400);
            return body;
        }
    }

    static JsonNode parse(String json) {
        try {
            return JSON.readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Reply get(String path) {
        return send("GET", path, "");
    }

    /** Sends text as it is, and anything else as JSON. */
    Reply send(String method, String path, Object body) {
        String text =
                body instanceof String given ? given : JSON.valueToTree(body).toString();
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://" + HOST + ":" + port + path))
                .method(method, HttpRequest.BodyPublishers.ofString(text))
                .header("Content-Type", "application/json")
                .timeout(Duration.ofMinutes(5))
                .build();
        try {
            HttpResponse<String> response = CLIENT.send(request, HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), parse(response.body()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
