package dev.davit.cli.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One record of the input, flattened.
 *
 * @param file the name of its file
 * @param place its file and line
 * @param members the values by dotted name, in order; none is without a value
 * @param givenKey the key that it has from outside its members, such as a page's path
 * @param object the JSON object that it was, if it was one
 */
public record Entry(
        String file,
        String place,
        Map<String, List<Value>> members,
        Optional<String> givenKey,
        Optional<Map<?, ?>> object) {
    /** Creates a record that was not JSON. */
    public Entry(String file, String place, Map<String, List<Value>> members, Optional<String> givenKey) {
        this(file, place, members, givenKey, Optional.empty());
    }

    /** Returns the whole record as a JSON object. */
    public String toJson() {
        if (object.isPresent()) {
            return JsonTree.write(object.get());
        }
        Map<String, Object> flat = new LinkedHashMap<>();
        members.forEach((name, values) -> flat.put(name, values.size() == 1 ? values.get(0) : values));
        return JsonTree.write(flat);
    }

    /** Returns the values of a member. Its name ignores case, unless one is spelled exactly so. */
    public List<Value> values(String name) {
        List<Value> exact = members.get(name);
        if (exact != null) {
            return exact;
        }
        return members.entrySet().stream()
                .filter(member -> member.getKey().equalsIgnoreCase(name))
                .flatMap(member -> member.getValue().stream())
                .toList();
    }

    /** Returns the value of a member that can have only one; empty if it is missing or blank. */
    public Optional<Value> single(String name) {
        List<Value> values = values(name);
        if (values.size() > 1) {
            throw fault(InputException.quote(name) + " has more than one value");
        }
        return values.stream().filter(value -> !value.text().isBlank()).findFirst();
    }

    /** Returns the exception that refuses this record. */
    public BadRecordException fault(String reason) {
        return new BadRecordException(place, reason);
    }
}
