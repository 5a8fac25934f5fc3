package dev.davit.cli.serve;

import static java.net.HttpURLConnection.HTTP_BAD_METHOD;
import static java.net.HttpURLConnection.HTTP_ENTITY_TOO_LARGE;
import static java.net.HttpURLConnection.HTTP_FORBIDDEN;
import static java.net.HttpURLConnection.HTTP_REQ_TOO_LONG;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides which requests are answered at all. */
final class Guard {
    static final int LONGEST_ADDRESS = 16_384;

    /** Any port will do, since a tunnel may have changed it. */
    private static final Pattern THIS_MACHINE = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost)(:\\d{1,5})?");

    private Guard() {}

    /** Throws {@link Refusal} unless the request is a small one that only reads, and was meant for this machine. */
    static void check(HttpExchange request) {
        Headers headers = request.getRequestHeaders();
        // A web site can point its own name at 127.0.0.1, and its scripts could then read the index.
        List<String> hosts = headers.getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !THIS_MACHINE.matcher(hosts.get(0)).matches()) {
            throw new Refusal(HTTP_FORBIDDEN, "the Host header must name 127.0.0.1 or localhost");
        }
        if (!Set.of("GET", "HEAD").contains(request.getRequestMethod())) {
            throw new Refusal(HTTP_BAD_METHOD, "only GET and HEAD are served");
        }
        if (headers.containsKey("Transfer-Encoding")
                || !headers.getOrDefault("Content-Length", List.of("0")).equals(List.of("0"))) {
            throw new Refusal(HTTP_ENTITY_TOO_LARGE, "a request cannot have a body");
        }
        if (request.getRequestURI().toString().length() > LONGEST_ADDRESS) {
            throw new Refusal(HTTP_REQ_TOO_LONG, "the address is longer than " + LONGEST_ADDRESS + " characters");
        }
    }

    /** Throws {@link Refusal} if another site's page made the request. It could not read the answer, but could time it. */
    static void checkOrigin(HttpExchange request) {
        String site = request.getRequestHeaders().getFirst("Sec-Fetch-Site");
        if (site != null && !Set.of("same-origin", "none").contains(site)) {
            throw new Refusal(HTTP_FORBIDDEN, "other sites cannot use this API");
        }
    }
}
