module example {
    requires dev.davit.lucene;
    requires org.apache.lucene.analysis.common;
    requires org.apache.lucene.highlighter;
}
