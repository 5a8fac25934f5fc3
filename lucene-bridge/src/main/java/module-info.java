/** Davit on Apache Lucene. */
module dev.davit.lucene {
    requires transitive dev.davit;
    requires transitive org.apache.lucene.core;

    exports dev.davit.lucene;
}
