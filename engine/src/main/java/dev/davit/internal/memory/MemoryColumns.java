package dev.davit.internal.memory;

import dev.davit.internal.backend.Columns;
import dev.davit.internal.match.BoostValues;
import java.util.List;

/** Keys and values, straight from the rows. */
record MemoryColumns(Table table) implements Columns {
    @Override
    public String key(int document) {
        return table.row(document).document.key();
    }

    @Override
    public List<String> tags(String name, int document) {
        return table.row(document).document.values().tags().getOrDefault(name, List.of());
    }

    @Override
    public List<Double> numbers(String name, int document) {
        return table.row(document).document.values().numbers().getOrDefault(name, List.of());
    }

    @Override
    public List<String> strings(String name, int document) {
        return table.row(document).document.values().strings().getOrDefault(name, List.of());
    }

    @Override
    public BoostValues boostValues(int document) {
        return table.row(document).document.boostValues();
    }
}
