/** Davit on Apache Lucene 10. It differs from the module for Lucene 9 only in needing the older codecs. */
module dev.davit.lucene {
    requires transitive dev.davit;
    requires transitive org.apache.lucene.core;
    requires org.apache.lucene.backward_codecs;

    exports dev.davit.lucene;
    exports dev.davit.lucene.analysis;

    provides org.apache.lucene.analysis.CharFilterFactory with
            dev.davit.lucene.analysis.DavitXmlCharFilterFactory;
    provides org.apache.lucene.analysis.TokenizerFactory with
            dev.davit.lucene.analysis.DavitTokenizerFactory;
    provides org.apache.lucene.analysis.TokenFilterFactory with
            dev.davit.lucene.analysis.DavitThesaurusFilterFactory;
}
