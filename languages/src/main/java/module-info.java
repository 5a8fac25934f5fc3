/** Stemmers and stop words beyond English, and phonetic matching. It takes effect by being present. */
module dev.davit.languages {
    requires dev.davit;
    requires org.apache.commons.codec;
    requires org.apache.lucene.analysis.common;
    requires org.apache.lucene.core;

    provides dev.davit.internal.catalog.ComponentProvider with
            dev.davit.languages.internal.LanguageComponents;
}
