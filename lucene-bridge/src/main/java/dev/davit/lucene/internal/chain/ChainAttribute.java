package dev.davit.lucene.internal.chain;

import org.apache.lucene.util.Attribute;

/**
 * What Davit's links in one analysis chain know of each other, and tell the query parser. It belongs to the chain and
 * not to a token. Through it one analyzer serves documents and queries alike.
 */
interface ChainAttribute extends Attribute {
    /** Returns the shared state. */
    Chain chain();
}
