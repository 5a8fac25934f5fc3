package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.davit.internal.analysis.EnglishStemmer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import org.apache.lucene.util.Version;
import org.junit.jupiter.api.Test;
import org.tartarus.snowball.SnowballStemmer;

class EnglishStemmerTest {
    private static final List<String> STARTS = words(
            "' gener commun arsen y ski sky skie dy ly ty idl gentl ugl earl onl singl new howe atla cosmo bia ande inn out "
                    + "cann herr earr proc exc succ hop tann fizz fall luxuri agr cr sa bow box past univers organ");
    private static final List<String> SUFFIXES = words(
            "' 's 's' s ss sses ied ies us eed eedly ed edly ing ingly at bl iz y e l ll tional enci anci abli entli izer "
                    + "ization ational ation ator alism aliti alli fulness ousli ousness iveness iviti biliti bli logi ogi "
                    + "fulli lessli li ly alize icate iciti ical ful ness ative al ance ence er ic able ible ant ement "
                    + "ment ent ism ate iti ity ous ive ize sion tion ion");
    private static final String LETTERS = "aeiouyyaeiobcdfghklmnprstvwxz'2";

    @Test
    void stemsAsTheSnowballOfLucene9Does() {
        assumeTrue(Version.LATEST.major == 9, "later releases of Lucene may revise the algorithm, and Davit must not");
        SnowballStemmer snowball = new org.tartarus.snowball.ext.EnglishStemmer();
        EnglishStemmer stemmer = new EnglishStemmer();
        Random random = new Random(1);
        for (int round = 0; round < 100_000; round++) {
            StringBuilder word =
                    new StringBuilder(random.nextBoolean() ? STARTS.get(random.nextInt(STARTS.size())) : "");
            random.ints(random.nextInt(5), 0, LETTERS.length()).forEach(i -> word.append(LETTERS.charAt(i)));
            random.ints(random.nextInt(4), 0, SUFFIXES.size()).forEach(i -> word.append(SUFFIXES.get(i)));
            snowball.setCurrent(word.toString());
            snowball.stem();
            assertThat(stemmer.stem(word.toString().toUpperCase(Locale.ROOT)))
                    .as(word::toString)
                    .isEqualTo(snowball.getCurrent().toUpperCase(Locale.ROOT));
        }
    }

    private static List<String> words(String text) {
        return Pattern.compile(" ").splitAsStream(text).toList();
    }
}
