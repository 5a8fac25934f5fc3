package dev.davit.compat.suggest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.davit.Document;
import dev.davit.FullTextIndex;
import dev.davit.Hit;
import dev.davit.IndexBuilder;
import dev.davit.Suggester;
import dev.davit.compat.support.OnEachBackend;
import dev.davit.query.SearchBox;
import dev.davit.result.SnippetOptions;
import dev.davit.result.Suggestion;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The examples of {@code docs/search-box.md}. */
class SearchBoxDocsTest extends OnEachBackend {
    @Test
    void theOpeningExample() {
        IndexBuilder<Integer> builder = backend.builder();
        FullTextIndex<Integer> index =
                builder.syntax("box").field("body", f -> f.stored(true)).build();
        index.add(Document.of(1).field("body", "The white whale & the harbour pilot"));

        Hit<Integer> hit = index.search("whael har").top(10).get(0);
        String html = hit.snippet("body").toHtml(); // The white <mark>whale</mark> &amp; the <mark>harbour</mark> pilot

        Suggester suggester = index.snapshot().suggester();
        List<Suggestion> completions = suggester.complete("white wh", 5); // white whale
        Optional<Suggestion> correction = suggester.didYouMean("harbor pilto"); // harbour pilot

        index.close();
        assertThat(html).isEqualTo("The white <mark>whale</mark> &amp; the <mark>harbour</mark> pilot");
        assertThat(completions).containsExactly(new Suggestion("white whale", 1));
        assertThat(correction).contains(new Suggestion("harbour pilot", 1));
    }

    @Test
    void ownSettingsAndSuppliedText() {
        IndexBuilder<Integer> builder = backend.builder().field("body");
        builder.defineSyntax("strict", SearchBox.standard().withTypos(false).withCloseness(false))
                .syntax("strict");
        FullTextIndex<Integer> index = open(builder);
        String text = "The white whale & the harbour pilot";
        index.add(Document.of(1).field("body", text));
        Hit<Integer> hit = best(index, "white whale");

        SnippetOptions options = SnippetOptions.defaults().withLength(30).withMergedMatches(true);
        String line = hit.snippet("body", List.of(text), options).toText("*$1*"); // The *white whale* & the …

        assertThat(line).isEqualTo("The *white whale* & the …");
        assertThat(keys(index, "whael")).isEmpty();
    }
}
