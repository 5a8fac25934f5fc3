package dev.davit.cli.serve;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.net.HttpURLConnection.HTTP_INTERNAL_ERROR;
import static java.net.HttpURLConnection.HTTP_NOT_FOUND;
import static java.net.HttpURLConnection.HTTP_OK;
import static java.net.HttpURLConnection.HTTP_UNAVAILABLE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.davit.Snapshot;
import dev.davit.cli.output.JsonLayout;
import dev.davit.error.DavitException;
import dev.davit.error.QueryException;
import dev.davit.error.SearchTimeoutException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;

/** Turns each request into a file of the page, an answer of the API, or an error as JSON. */
final class Routes implements HttpHandler {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src 'self';"
                    + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
            "X-Content-Type-Options",
            "nosniff",
            "Cache-Control",
            "no-store",
            "Allow",
            "GET, HEAD");

    private final Site site;
    private final Map<String, Response> files;

    private record Response(int status, String type, String body) {
        static Response json(int status, String body) {
            return new Response(status, "application/json", body);
        }

        static Response error(int status, String message) {
            return json(status, JsonLayout.error(message, 0));
        }
    }

    Routes(Site site) throws IOException {
        this.site = site;
        this.files = Map.of(
                "/", file("index.html", "text/html"),
                "/page.css", file("page.css", "text/css"),
                "/page.js", file("page.js", "text/javascript"),
                "/views.js", file("views.js", "text/javascript"),
                "/icon.svg", file("icon.svg", "image/svg+xml"));
    }

    @Override
    public void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = respond(exchange);
            byte[] body = response.body.getBytes(UTF_8);
            HEADERS.forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", response.type + "; charset=utf-8");
            boolean headOnly = exchange.getRequestMethod().equals("HEAD");
            exchange.sendResponseHeaders(response.status, headOnly ? -1 : body.length);
            if (!headOnly) {
                exchange.getResponseBody().write(body);
            }
        }
    }

    private Response respond(HttpExchange request) {
        try {
            Guard.check(request);
            String path = request.getRequestURI().getRawPath();
            if (!path.startsWith("/api/")) {
                return files.getOrDefault(path, Response.error(HTTP_NOT_FOUND, "there is no such page"));
            }
            Guard.checkOrigin(request);
            return Response.json(HTTP_OK, new ApiCall(site, latest()).answer(request.getRequestURI()));
        } catch (Refusal e) {
            return Response.error(e.status, String.valueOf(e.getMessage()));
        } catch (QueryException e) {
            return Response.json(HTTP_BAD_REQUEST, JsonLayout.error(String.valueOf(e.getMessage()), e.position()));
        } catch (SearchTimeoutException e) {
            return Response.error(
                    HTTP_UNAVAILABLE,
                    "the search took longer than its limit of "
                            + site.timeLimit().toMillis() + " ms");
        } catch (RuntimeException e) {
            return Response.error(
                    HTTP_INTERNAL_ERROR,
                    e instanceof DavitException ? String.valueOf(e.getMessage()) : "internal error: " + e);
        }
    }

    /** Requests take turns, since a refresh that meets another returns at once, before the commit is visible. */
    private synchronized Snapshot<?> latest() {
        site.index().refresh();
        return site.index().snapshot();
    }

    private static Response file(String name, String type) throws IOException {
        try (InputStream in = Objects.requireNonNull(Routes.class.getResourceAsStream(name), name)) {
            return new Response(HTTP_OK, type, new String(in.readAllBytes(), UTF_8));
        }
    }
}
