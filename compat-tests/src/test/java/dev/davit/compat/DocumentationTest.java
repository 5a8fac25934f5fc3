package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every Java example in the README and the manual is code that the build runs, and every link leads somewhere. */
class DocumentationTest {
    private static final Path ROOT = Path.of("..");
    private static final String PAGES = "README\\.md|docs/[^/]*\\.md";
    private static final Pattern EXAMPLE = Pattern.compile("```java\\R(.*?)```", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([\\w./-]*)(?:#([\\w-]+))?\\)");

    @Test
    void everyExampleStandsInATestOrASample() throws IOException {
        List<String> sources = new ArrayList<>();
        for (Path file : files("(.*/src/test|samples)/.*\\.java")) {
            sources.add(withoutLayout(Files.readString(file)));
        }
        List<String> untested = new ArrayList<>();
        int examples = 0;
        for (Path page : files(PAGES)) {
            for (Matcher example = EXAMPLE.matcher(Files.readString(page)); example.find(); examples++) {
                String code = withoutLayout(example.group(1));
                if (sources.stream().noneMatch(source -> source.contains(code))) {
                    untested.add(ROOT.relativize(page) + ":\n" + example.group(1));
                }
            }
        }
        assertThat(examples).isPositive();
        assertThat(untested).as("examples that are in no test source or sample").isEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        int links = 0;
        for (Path page : files(PAGES)) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); links++) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(ROOT.relativize(page) + ": " + link.group());
                }
            }
        }
        assertThat(links).isPositive();
        assertThat(broken).isEmpty();
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    /** The formatter may indent and wrap an example otherwise than its page does. */
    private static String withoutLayout(String code) {
        return code.strip().replaceAll("\\s+", " ").replace("( ", "(").replace(" .", ".");
    }

    private static List<Path> files(String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(ROOT)) {
            return files.filter(file -> {
                        String name = ROOT.relativize(file).toString().replace('\\', '/');
                        return name.matches(pattern) && !name.contains("/target/");
                    })
                    .toList();
        }
    }
}
