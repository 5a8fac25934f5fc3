package dev.davit.internal.analysis;

import dev.davit.analysis.Extractor;
import java.util.List;

/** Takes the whole value. */
public enum PlainExtractor implements Extractor {
    /** The only one. */
    INSTANCE;

    @Override
    public List<Fragment> extract(String value) {
        return List.of(new Fragment(value, 0));
    }
}
