package dev.davit.lucene.internal.chain;

import dev.davit.analysis.Token;
import dev.davit.analysis.Tokenizer;
import dev.davit.error.QueryException;
import dev.davit.error.SchemaException;
import dev.davit.internal.Names;
import dev.davit.internal.analysis.CharacterRoles;
import dev.davit.internal.analysis.Expansions;
import dev.davit.internal.analysis.StandardTokenizer.Role;
import dev.davit.internal.analysis.TermAnalyzer;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.OffsetAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionLengthAttribute;
import org.apache.lucene.analysis.tokenattributes.TermToBytesRefAttribute;
import org.apache.lucene.util.BytesRef;

/**
 * One field of a Lucene analyzer as a tokenizer of the engine, with its gaps, stacked tokens and graphs.
 *
 * @param forQueries whether it reads only queries, for which Davit's extractor and thesaurus stand aside
 */
public record ChainTokenizer(Analyzer analyzer, String field, boolean forQueries) implements Tokenizer, CharacterRoles {
    /** An ordinary word that only an analyzer without a dictionary cuts into single characters. */
    private static final String IDEOGRAPHS = "東京大学";

    @Override
    public List<Token> tokenize(String text) {
        try (TokenStream stream =
                analyzer.tokenStream(field, forQueries ? new QueryText(text) : new StringReader(text))) {
            Chain chain = Chain.peek(stream);
            chain.readsQuery = forQueries;
            try {
                return read(stream, text.length());
            } finally {
                chain.readsQuery = false;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A tokenizer has no part in {@code Analyzer.normalize}, so the folding of Davit's own is applied here. */
    @Override
    public String normalize(String text) {
        String normal = decode(analyzer.normalize(field, text));
        TermAnalyzer own = chain().terms;
        String folded = own == null ? normal : own.tokenizer().normalize(text);
        return folded.equals(normal) ? normal : decode(analyzer.normalize(field, folded));
    }

    /** Another analyzer cannot be asked where it cuts, so it is shown the character between letters and digits. */
    @Override
    public Role role(int c) {
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
            return Role.PART;
        }
        TermAnalyzer own = chain().terms;
        if (own != null && own.tokenizer() instanceof CharacterRoles roles) {
            return roles.role(c);
        }
        String character = Character.toString(c);
        if (Character.isLetter(c)) {
            return cutsInto(character, character) && cutsInto(IDEOGRAPHS.split("")) ? Role.ALONE : Role.PART;
        }
        return cutsAt("xq", character) && cutsAt("47", character) ? Role.CUT : Role.PART;
    }

    /** Returns the rules of the thesaurus filters that the field's documents pass through. */
    public List<Expansions> thesauri() {
        return chain().thesauri;
    }

    private boolean cutsInto(String... pieces) {
        return stretches(String.join("", pieces)).equals(List.of(pieces));
    }

    private boolean cutsAt(String word, String character) {
        return stretches(word + character + word).equals(List.of(word, word));
    }

    private List<String> stretches(String text) {
        return tokenize(text).stream()
                .filter(token -> token.length() > 0)
                .map(token -> List.of(token.start(), token.end()))
                .distinct()
                .map(bounds -> text.substring(bounds.get(0), bounds.get(1)))
                .toList();
    }

    private Chain chain() {
        try (TokenStream stream = analyzer.tokenStream(field, "")) {
            return Chain.peek(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Token> read(TokenStream stream, int textLength) throws IOException {
        TermToBytesRefAttribute term = stream.getAttribute(TermToBytesRefAttribute.class);
        PositionIncrementAttribute increment = stream.addAttribute(PositionIncrementAttribute.class);
        PositionLengthAttribute width = stream.addAttribute(PositionLengthAttribute.class);
        OffsetAttribute offsets = stream.addAttribute(OffsetAttribute.class);
        List<Token> tokens = new ArrayList<>();
        int index = -1;
        int start = 0;
        stream.reset();
        while (term != null && stream.incrementToken()) {
            index = Math.max(0, index + increment.getPositionIncrement());
            start = Math.min(Math.max(start, offsets.startOffset()), textLength);
            int end = Math.min(Math.max(start, offsets.endOffset()), textLength);
            tokens.add(new Token(decode(term.getBytesRef()), index, width.getPositionLength(), start, end - start));
        }
        stream.end();
        if (increment.getPositionIncrement() > 0) { // Stop words at the end still keep the next word at its distance.
            tokens.add(new Token("", index + increment.getPositionIncrement(), textLength, 0));
        }
        return tokens;
    }

    private String decode(BytesRef term) {
        String text = new String(term.bytes, term.offset, term.length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0 && !new BytesRef(text).equals(term)) {
            String fault = "the analyzer makes binary terms, where Davit needs text";
            throw forQueries
                    ? new QueryException(fault + "; leave the field " + Names.quote(field) + " out of the search")
                    : new SchemaException(fault);
        }
        return text;
    }
}
