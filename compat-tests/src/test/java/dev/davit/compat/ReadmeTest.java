package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hits;
import dev.davit.Keys;
import dev.davit.lucene.LuceneBackend;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    @Test
    void theExampleFindsItsBook(@TempDir Path folder) {
        try (FullTextIndex<Integer> index = FullTextIndex.builder(Keys.INT)
                .field("title", field -> field.boost(2))
                .field("body")
                .thesaurus(rules -> rules.synonyms("ship", "boat"))
                .backend(LuceneBackend.at(folder)) // or Backend.memory(), with the same results
                .build()) {
            index.add(Document.of(1).field("title", "The Whale").field("body", "A white whale sinks a boat."));
            Hits<Integer> hits =
                    index.search("title=?whael & \"white wh*\" ~3 ship").top(10);
            assertThat(hits.keys()).containsExactly(1);
        }
    }
}
