package dev.davit.lucene.internal.query;

import dev.davit.internal.match.DocumentMatch;
import dev.davit.result.Location;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;

/** A document's locations in the form that Lucene's highlighters read: one match for each. */
final class LocationMatches implements MatchesIterator {
    private final List<Location> locations;
    private final Query query;
    private int at = -1;

    private LocationMatches(List<Location> locations, Query query) {
        this.locations = locations;
        this.query = query;
    }

    static Matches of(DocumentMatch match, Query query) throws IOException {
        List<Matches> fields = new ArrayList<>();
        for (Map.Entry<String, DocumentMatch.InField> field : match.fields().entrySet()) {
            List<Location> locations = field.getValue().spans().locations();
            if (!locations.isEmpty()) {
                fields.add(MatchesUtils.forField(field.getKey(), () -> new LocationMatches(locations, query)));
            }
        }
        return fields.isEmpty() ? MatchesUtils.MATCH_WITH_NO_TERMS : MatchesUtils.fromSubMatches(fields);
    }

    @Override
    public boolean next() {
        return ++at < locations.size();
    }

    @Override
    public int startPosition() {
        return locations.get(at).tokenIndex();
    }

    @Override
    public int endPosition() {
        return startPosition();
    }

    @Override
    public int startOffset() {
        return locations.get(at).start();
    }

    @Override
    public int endOffset() {
        return startOffset() < 0 ? -1 : startOffset() + locations.get(at).length();
    }

    @Override
    public @Nullable MatchesIterator getSubMatches() {
        return null;
    }

    @Override
    public Query getQuery() {
        return query;
    }
}
