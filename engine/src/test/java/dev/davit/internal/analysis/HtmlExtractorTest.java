package dev.davit.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlExtractorTest {
    private static final List<String> PIECES = List.of(
            "<|>|</|/>|<!--|-->|<!|<?|<b>|<p|script|=|\"|'| |&|&#|x|41|;|amp|&nvlt;|&#x1F98A;|\u00AD|word|\uD83E"
                    .split("\\|"));

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            one<p>two<br/>three → one|two|three
            H<SUB>2</SUB>O<a href=x>link</a> → H2O|link
            a<!-- <p> -->b<!-->c<!DOCTYPE html>d<?php ?>e → abc|d|e
            a<script>if (x<y) "</p></scripts>"</SCRIPT >b<style>c → a|b
            a<script src=x />b → a|b
            <p title = "x>y" class=it's>a → a
            1 < 2 <3 </ AT&T &unknown; &# & → 1 < 2 <3 </ AT&T &unknown; &# &
            &lt;b&gt;&amp;amp; &copy2024 &notit; &notin; &Omega; → <b>&amp; ©2024 ¬it; ∉ Ω
            &#65&#x42;&#X1F98A;&#150;&#0;&#xD800;&#99999999999; → AB🦊–���
            hy&shy;phen\u00ADated → hyphenated
            a<p title="never closed>b → a
            """)
    void takesWhatABrowserShows(String html, String runs) {
        assertThat(texts(html).stream().map(MappedText::text).collect(Collectors.joining("|")))
                .isEqualTo(runs);
    }

    @Test
    void everyCharacterOfAnyInputHasItsPlace() {
        Random random = new Random(1);
        for (int round = 0; round < 20_000; round++) {
            String html = random.ints(random.nextInt(10), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining());
            int start = 0;
            for (MappedText text : texts(html)) {
                for (int i = 0; i < text.text().length(); i++) {
                    assertThat(text.start(i)).as(html).isGreaterThanOrEqualTo(start);
                    start = text.start(i);
                    String source = html.substring(start, text.end(i));
                    assertThat(source.startsWith("&")
                                    || source.equals(text.text().substring(i, i + 1)))
                            .as(html)
                            .isTrue();
                }
            }
        }
    }

    private static List<MappedText> texts(String html) {
        return MappedText.of(new HtmlExtractor().extract(html));
    }
}
