package dev.davit.lucene.internal.layout;

import dev.davit.error.StorageException;
import dev.davit.internal.Json;
import dev.davit.internal.JsonValue;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * What Davit keeps in a Lucene commit.
 *
 * @param id tells this commit from every other, also from those of an index that stood in the same folder before
 * @param metadata the engine's, as JSON; empty while the index is being created and so does not exist yet
 * @param directFields the fields that have no {@linkplain Layout#ROUTES routes}
 */
public record CommitData(String id, String metadata, List<String> directFields) {
    /** The format that this release writes. */
    public static final int FORMAT = 1;

    private static final String FORMAT_KEY = "davit.format";
    private static final String ID_KEY = "davit.commit";
    private static final String METADATA_KEY = "davit.metadata";
    private static final String DIRECT_KEY = "davit.directFields";

    /** Returns the data of a new commit. */
    public static CommitData create(String metadata, List<String> directFields) {
        return new CommitData(UUID.randomUUID().toString(), metadata, directFields);
    }

    /** Reads a commit's user data, or throws {@link StorageException} if this release did not or could not write it. */
    public static CommitData read(Map<String, String> userData, Object place) {
        String format = userData.get(FORMAT_KEY);
        if (format == null) {
            throw new StorageException(place + " holds a Lucene index that Davit did not write");
        } else if (!format.equals(Integer.toString(FORMAT))) {
            throw new StorageException(place + " holds an index of format " + format + " and this Davit reads format "
                    + FORMAT + "; upgrade Davit to open it");
        }
        return new CommitData(
                userData.getOrDefault(ID_KEY, ""),
                userData.getOrDefault(METADATA_KEY, ""),
                JsonValue.parse(userData.getOrDefault(DIRECT_KEY, "[]")).texts());
    }

    /** Returns the user data for a commit. */
    public Map<String, String> toUserData() {
        return Map.of(
                FORMAT_KEY,
                Integer.toString(FORMAT),
                ID_KEY,
                id,
                METADATA_KEY,
                metadata,
                DIRECT_KEY,
                Json.write(directFields));
    }
}
