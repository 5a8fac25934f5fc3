package dev.davit.compat.host;

import dev.davit.query.Query;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates English-looking documents with a title and a body, and queries that often match them. */
record Prose(Random random) {
    private static final List<String> WORDS = List.of(
            ("ship Ships sail sailing captain storm storms whale harbour old white running runs sea Seas shop sheep slip"
                            + " sailor anchor stern steer salt shore short sharp shape swell spray stay")
                    .split(" "));
    private static final List<String> STOP_WORDS = List.of("the", "of", "and");

    List<Map<String, String>> documents(int count) {
        return Stream.generate(() -> Map.of("title", text(5), "body", text(25)))
                .limit(count)
                .toList();
    }

    /** Returns a tree of at most this depth, with any operator under any other. It has no end anchor. */
    Query query(int depth) {
        return switch (random.nextInt(depth == 0 ? 4 : 14)) {
            case 0, 1 -> queryWord();
            case 2 -> Query.phrase(queryWord(), queryWord());
            case 3 -> Query.phrase(queryWord(), Query.word(pick(STOP_WORDS)), queryWord());
            case 4, 5 -> query(depth - 1).and(query(depth - 1));
            case 6 -> query(depth - 1).andNot(query(depth - 1));
            case 7, 8 -> query(depth - 1).or(query(depth - 1));
            case 9 -> query(depth - 1).near(query(depth - 1), 1 + random.nextInt(6));
            case 10 -> query(depth - 1).followedBy(query(depth - 1), 1 + random.nextInt(6));
            case 11 -> query(depth - 1).before(query(depth - 1));
            case 12 -> query(depth - 1).in(random.nextBoolean() ? "title" : "body");
            default -> query(depth - 1).boost(0.5 + random.nextInt(4));
        };
    }

    /** Returns a word that no analyzer drops. The first ones are the most frequent. */
    String word() {
        return WORDS.get((int) (WORDS.size() * Math.pow(random.nextDouble(), 2.2)));
    }

    <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }

    private Query queryWord() {
        String text = word();
        int cut = random.nextInt(text.length());
        Query word = switch (random.nextInt(10)) {
            case 0 -> Query.prefix(text.substring(0, cut));
            case 1 -> Query.wildcard(text.substring(0, cut) + "%" + text.substring(cut + 1));
            case 2 -> Query.wildcard("*" + text.substring(cut));
            case 3 -> Query.fuzzy(text.substring(0, cut) + "x" + text.substring(cut + 1));
            case 4 -> Query.fuzzy(text, 1 + random.nextInt(3), 1 + random.nextInt(2));
            default -> Query.word(text);
        };
        return random.nextInt(12) == 0 ? word.atStart() : word;
    }

    private String text(int mostWords) {
        return Stream.generate(() -> random.nextInt(5) == 0 ? pick(STOP_WORDS) : word())
                .map(word -> word + pick(List.of(" ", " ", " ", " ", ", ", "-", ". ")))
                .limit(1 + random.nextInt(mostWords))
                .collect(Collectors.joining());
    }
}
