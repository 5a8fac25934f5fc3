package dev.davit.lucene.internal.layout;

import java.io.IOException;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.FieldsConsumer;
import org.apache.lucene.codecs.FieldsProducer;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.NormsProducer;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.index.Fields;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Fills {@link Layout#ALL_TERMS} from the text fields' postings when a segment is flushed, which costs far less than
 * inverting each token a second time. It writes the default codec's files under that codec's name, so reading an index
 * does not need it.
 */
public final class CatchAllCodec extends FilterCodec {
    /** Wraps Lucene's default codec. */
    public CatchAllCodec() {
        super(Codec.getDefault().getName(), Codec.getDefault());
    }

    @Override
    public PostingsFormat postingsFormat() {
        PostingsFormat format = delegate.postingsFormat();
        return new PostingsFormat(format.getName()) {
            @Override
            public FieldsConsumer fieldsConsumer(SegmentWriteState segment) throws IOException {
                return new Filler(format.fieldsConsumer(segment), segment);
            }

            @Override
            public FieldsProducer fieldsProducer(SegmentReadState segment) throws IOException {
                return format.fieldsProducer(segment);
            }
        };
    }

    private static final class Filler extends FieldsConsumer {
        private final FieldsConsumer out;
        private final SegmentWriteState segment;

        Filler(FieldsConsumer out, SegmentWriteState segment) {
            this.out = out;
            this.segment = segment;
        }

        @Override
        public void write(Fields fields, NormsProducer norms) throws IOException {
            out.write(
                    new FilterLeafReader.FilterFields(fields) {
                        @Override
                        public @Nullable Terms terms(String field) throws IOException {
                            return field.equals(Layout.ALL_TERMS)
                                    ? UnionTerms.of(fields, Layout.textFields(segment.fieldInfos))
                                    : fields.terms(field);
                        }
                    },
                    norms);
        }

        /** The segments that are merged have the field already. */
        @Override
        public void merge(MergeState segments, NormsProducer norms) throws IOException {
            out.merge(segments, norms);
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
