package dev.davit.cli.serve;

import static java.net.HttpURLConnection.HTTP_BAD_REQUEST;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.cli.input.InputException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** The query string of a request. Whatever is wrong with it is a {@link Refusal}. */
final class Parameters {
    private final Map<String, String> values = new HashMap<>();

    Parameters(URI address, String... allowed) {
        Pattern.compile("&")
                .splitAsStream(Objects.requireNonNullElse(address.getRawQuery(), ""))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> put(decode(pair[0]), pair.length == 1 ? "" : decode(pair[1]), List.of(allowed)));
    }

    String text(String name, String otherwise) {
        return values.getOrDefault(name, otherwise);
    }

    int number(String name, int otherwise, int least, int most) {
        String text = text(name, Integer.toString(otherwise));
        if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) < least || Integer.parseInt(text) > most) {
            throw new Refusal(HTTP_BAD_REQUEST, name + " must be a whole number from " + least + " to " + most);
        }
        return Integer.parseInt(text);
    }

    private void put(String name, String value, List<String> allowed) {
        if (!allowed.contains(name)) {
            throw new Refusal(
                    HTTP_BAD_REQUEST,
                    "unknown parameter " + InputException.quote(name)
                            + (allowed.isEmpty() ? "" : " (known: " + String.join(", ", allowed) + ")"));
        } else if (values.put(name, value) != null) {
            throw new Refusal(HTTP_BAD_REQUEST, name + " is given twice");
        }
    }

    /** Goes by way of bytes, since the JDK's decoder would quietly replace those that are not UTF-8. */
    private static String decode(String text) {
        try {
            byte[] bytes = URLDecoder.decode(text, ISO_8859_1).getBytes(ISO_8859_1);
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            throw new Refusal(HTTP_BAD_REQUEST, "the parameters must be UTF-8");
        }
    }
}
