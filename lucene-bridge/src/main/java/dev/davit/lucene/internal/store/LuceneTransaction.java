package dev.davit.lucene.internal.store;

import dev.davit.internal.Limits;
import dev.davit.internal.backend.AnalyzedDocument;
import dev.davit.internal.backend.Transaction;
import dev.davit.internal.catalog.Metadata;
import dev.davit.lucene.internal.layout.DocumentEncoder;
import dev.davit.lucene.internal.layout.Layout;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.Term;

/** The changes between two commits of an index writer. */
final class LuceneTransaction implements Transaction {
    private final LuceneStore store;
    private final IndexWriter writer;
    private final DocumentEncoder encoder;
    private volatile boolean pending;

    LuceneTransaction(LuceneStore store, IndexWriter writer, List<String> directFields) {
        this.store = store;
        this.writer = writer;
        this.encoder = new DocumentEncoder(directFields);
    }

    @Override
    public void put(AnalyzedDocument document) {
        pending = true;
        try {
            writer.updateDocument(new Term(Layout.KEY, document.key()), encoder.encode(document));
        } catch (IOException | IllegalStateException e) {
            throw store.failure(e);
        }
    }

    @Override
    public void remove(String key) {
        if (key.length() > Limits.TERM_LENGTH) {
            return;
        }
        pending = true;
        try {
            writer.deleteDocuments(new Term(Layout.KEY, key));
        } catch (IOException | IllegalStateException e) {
            throw store.failure(e);
        }
    }

    @Override
    public void flush() {
        try {
            writer.flushNextBuffer();
        } catch (IOException | IllegalStateException e) {
            throw store.failure(e);
        }
    }

    @Override
    public void commit(Metadata metadata) {
        pending = false;
        store.commit(writer, metadata, encoder.directFields());
    }

    @Override
    public void close() {
        if (pending) {
            pending = false;
            store.rollBack();
        }
    }
}
