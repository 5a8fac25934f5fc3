package dev.davit.lucene.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Keys;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.lucene.LuceneBackend;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.junit.jupiter.api.Test;

class DocumentDecoderTest {
    @Test
    void theSizeOfTheWindowDoesNotChangeTheDocuments() throws IOException {
        Random random = new Random(3);
        Directory directory = new ByteBuffersDirectory();
        try (FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .tokenizer(tokenizer -> tokenizer.stemming())
                .backend(LuceneBackend.of(directory))
                .build()) {
            index.addAll(IntStream.range(0, 200)
                    .mapToObj(key -> Document.of(key)
                            .field(
                                    "field" + key % 3,
                                    random.ints(random.nextInt(30), 0, 50)
                                            .mapToObj(word -> word + "ships")
                                            .collect(Collectors.joining(" "))))
                    .toList());
            index.batch(batch -> IntStream.range(0, 10).forEach(key -> batch.remove(7 * key)));
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
            LeafReader segment = reader.leaves().get(0).reader();
            List<AnalyzedDocument> atOnce = read(new DocumentDecoder(segment));
            assertThat(atOnce).hasSize(190);
            for (int tokens : List.of(1, 40, 1_000)) {
                assertThat(read(new DocumentDecoder(segment, tokens))).isEqualTo(atOnce);
            }
        }
    }

    private static List<AnalyzedDocument> read(DocumentDecoder decoder) throws IOException {
        List<AnalyzedDocument> documents = new ArrayList<>();
        decoder.forEach(documents::add);
        return documents;
    }
}
