package dev.davit.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.davit.analysis.Thesaurus;
import java.io.ByteArrayInputStream;
import java.io.IOException;

/** A thesaurus in Solr's synonyms format, in any encoding that documents may have. */
public final class SynonymsFile {
    private SynonymsFile() {}

    /** Returns a thesaurus with the file's rules added. */
    public static Thesaurus addTo(Thesaurus thesaurus, TextFile file) {
        Thesaurus.Builder all = Thesaurus.builder();
        thesaurus.synonyms().forEach(group -> all.synonyms(group.toArray(String[]::new)));
        thesaurus.hypernyms().forEach((entry, broader) -> all.hypernyms(entry, broader.toArray(String[]::new)));
        try {
            return all.solrSynonyms(new ByteArrayInputStream(file.readAll().getBytes(UTF_8)), file.name())
                    .build();
        } catch (IOException e) {
            throw InputException.of(file.name(), e);
        }
    }
}
