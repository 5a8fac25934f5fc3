package dev.davit.compat;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The packages of all modules form layers: none imports, however indirectly, one that imports it. */
class PackageCyclesTest {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^package ([\\w.]+);");
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(dev\\.davit[a-z0-9.]*)\\.[A-Z]");

    @Test
    void noPackageDependsOnItself() throws IOException {
        Map<String, Set<String>> imports = imports();
        assertThat(imports.get("dev.davit.lucene")).contains("dev.davit");
        assertThat(inCycles(imports)).isEmpty();
    }

    @Test
    void aCycleIsFoundWithoutWhatLeadsToOrFromIt() {
        assertThat(inCycles(Map.of("top", Set.of("a"), "a", Set.of("b"), "b", Set.of("a", "end"), "end", Set.of())))
                .containsExactly("a", "b");
    }

    /** Peels off the packages that import none of the rest, or that none of the rest imports. */
    private static Set<String> inCycles(Map<String, Set<String>> imports) {
        Set<String> rest = new TreeSet<>(imports.keySet());
        for (int before = 0; before != rest.size(); ) {
            before = rest.size();
            rest.removeIf(name -> Collections.disjoint(imports.get(name), rest)
                    || rest.stream().noneMatch(other -> imports.get(other).contains(name)));
        }
        return rest;
    }

    private static Map<String, Set<String>> imports() throws IOException {
        List<Path> sources;
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            sources = files.filter(file -> file.toString().replace('\\', '/').matches(".*/src/main/.*\\.java"))
                    .toList();
        }
        Map<String, Set<String>> imports = new TreeMap<>();
        for (Path file : sources) {
            String source = Files.readString(file);
            matches(PACKAGE, source)
                    .forEach(name -> matches(IMPORT, source)
                            .filter(imported -> !imported.equals(name))
                            .forEach(imports.computeIfAbsent(name, unused -> new TreeSet<>())::add));
        }
        return imports;
    }

    private static Stream<String> matches(Pattern pattern, String source) {
        return pattern.matcher(source).results().map(match -> match.group(1));
    }
}
