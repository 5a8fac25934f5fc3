/** Davit's API and its memory backend. The internal packages are shared with Davit's other modules only. */
@SuppressWarnings("module") // The modules named below are compiled after this one.
module dev.davit {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;

    exports dev.davit;
    exports dev.davit.analysis;
    exports dev.davit.error;
    exports dev.davit.query;
    exports dev.davit.result;
    exports dev.davit.schema;
    exports dev.davit.internal to
            dev.davit.lucene,
            dev.davit.migrate;
    exports dev.davit.internal.analysis to
            dev.davit.languages,
            dev.davit.lucene,
            dev.davit.migrate;
    exports dev.davit.internal.backend to
            dev.davit.lucene,
            dev.davit.migrate;
    exports dev.davit.internal.bind to
            dev.davit.lucene;
    exports dev.davit.internal.catalog to
            dev.davit.languages,
            dev.davit.lucene,
            dev.davit.migrate;
    exports dev.davit.internal.match to
            dev.davit.lucene,
            dev.davit.migrate;
    exports dev.davit.internal.plan to
            dev.davit.lucene;
    exports dev.davit.internal.transfer to
            dev.davit.migrate;

    uses dev.davit.internal.catalog.ComponentProvider;
}
