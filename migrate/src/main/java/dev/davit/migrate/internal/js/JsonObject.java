package dev.davit.migrate.internal.js;

import dev.davit.internal.Names;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * An object near the top of a file, whose members can be read in any order, one at a time.
 *
 * @param path the members that lead to it
 * @param names its own members
 */
record JsonObject(JsonFile file, List<String> path, Set<String> names) {
    /** Lists the members of the outermost object. This pass also checks the syntax of the whole file. */
    static JsonObject top(JsonFile file) {
        JsonCursor in = file.open();
        Set<String> names = names(in);
        file.finish(in);
        return new JsonObject(file, List.of(), names);
    }

    boolean has(String... wanted) {
        return names.containsAll(List.of(wanted));
    }

    /** Starts a pass on a member that must be there, and so ends the pass before. */
    JsonCursor get(String name) {
        return file.open(pathTo(name));
    }

    void ifPresent(String name, Consumer<JsonCursor> action) {
        if (has(name)) {
            action.accept(get(name));
        }
    }

    /** Returns a member as an object, which is empty if the member is absent or something else. */
    JsonObject object(String name) {
        Set<String> inner = new HashSet<>();
        ifPresent(name, in -> inner.addAll(in.isObject() ? names(in) : Set.of()));
        return new JsonObject(file, pathTo(name), inner);
    }

    private List<String> pathTo(String name) {
        return Stream.concat(path.stream(), Stream.of(name)).toList();
    }

    private static Set<String> names(JsonCursor in) {
        Set<String> names = new HashSet<>();
        in.members(name -> {
            if (!names.add(name)) {
                throw in.damage("the member " + Names.quote(name) + " comes twice");
            }
        });
        return Collections.unmodifiableSet(names);
    }
}
