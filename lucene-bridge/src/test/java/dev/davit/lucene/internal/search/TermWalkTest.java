package dev.davit.lucene.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.internal.match.FuzzyPattern;
import dev.davit.internal.match.TermPattern;
import dev.davit.internal.match.WildcardPattern;
import dev.davit.lucene.internal.query.Budget;
import dev.davit.lucene.internal.query.TermWalk;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.util.BytesRef;
import org.junit.jupiter.api.Test;

/** The automata and the scan of a dictionary's text, against trying the pattern on every term. */
class TermWalkTest {
    /** One, two, three and four bytes in UTF-8. The character ÿ has the number of the byte that ends terms. */
    private static final int[] LETTERS = "ABCÿ語𝔸".codePoints().toArray();

    private final Random random = new Random(11);

    @Test
    void skippingLosesNoTerm() throws IOException {
        List<String> terms = Stream.generate(this::word)
                .limit(1_500)
                .map(BytesRef::new)
                .distinct()
                .sorted()
                .map(BytesRef::utf8ToString)
                .toList();
        try (IndexWriter writer = new IndexWriter(new ByteBuffersDirectory(), new IndexWriterConfig())) {
            writer.addDocument(terms.stream()
                    .map(term -> new StringField("f", term, Field.Store.NO))
                    .toList());
            try (DirectoryReader reader = DirectoryReader.open(writer)) {
                Terms dictionary = reader.leaves().get(0).reader().terms("f");
                Budget budget = new Budget(new IndexSearcher(reader));
                TermText text = new TermText();
                int matches = 0;
                for (int i = 0; i < 240; i++) {
                    TermPattern pattern = i % 3 == 0 ? fuzzy() : wildcard();
                    List<String> expected = terms.stream()
                            .filter(term -> pattern.weight(term) > 0)
                            .toList();
                    TermWalk walk = new TermWalk(pattern);
                    List<String> walked = new ArrayList<>();
                    walk.forEach(
                            dictionary,
                            budget,
                            (term, weight) -> walked.add(term.term().utf8ToString()));
                    List<String> scanned = new ArrayList<>();
                    text.forEach(
                            walk,
                            dictionary,
                            budget,
                            (term, weight) -> scanned.add(term.term().utf8ToString()));
                    assertThat(walked).as("%s", pattern).isEqualTo(expected);
                    assertThat(scanned).as("%s", pattern).isEqualTo(expected);
                    matches += expected.size();
                }
                assertThat(matches).isGreaterThan(3_000);
            }
        }
    }

    private String word() {
        int[] letters = random.ints(1 + random.nextInt(7), 0, LETTERS.length)
                .map(i -> LETTERS[i])
                .toArray();
        return new String(letters, 0, letters.length);
    }

    private TermPattern wildcard() {
        return new WildcardPattern(word().codePoints()
                .map(letter -> switch (random.nextInt(5)) {
                    case 0, 1 -> WildcardPattern.ANY_RUN;
                    case 2 -> random.nextBoolean() ? WildcardPattern.ANY_ONE : letter;
                    default -> letter;
                })
                .toArray());
    }

    private TermPattern fuzzy() {
        return new FuzzyPattern(
                word(), OptionalInt.of(random.nextInt(5)), OptionalInt.of(1 + random.nextInt(3)), random.nextBoolean());
    }
}
