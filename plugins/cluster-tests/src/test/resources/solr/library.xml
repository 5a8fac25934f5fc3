<field name="title" type="stemmed"/>
<field name="body" type="markup"/>
<field name="note" type="standard"/>
<field name="genre" type="string"/>
<field name="year" type="long"/>
<dynamicField name="attr_*" type="stemmed"/>
<dynamicField name="attr_number_*" type="long"/>
<fieldType name="stemmed" class="solr.TextField">
  <analyzer>
    <tokenizer name="davit" stemming="english"/>
  </analyzer>
  <similarity class="dev.davit.solr.DavitSimilarityFactory">
    <double name="k1">1.5</double>
  </similarity>
</fieldType>
<fieldType name="markup" class="solr.TextField">
  <analyzer>
    <charFilter name="davitXml"/>
    <tokenizer name="davit"/>
    <filter name="davitThesaurus" synonyms="synonyms.txt"/>
  </analyzer>
  <similarity class="dev.davit.solr.DavitSimilarityFactory"/>
</fieldType>
<fieldType name="standard" class="solr.TextField">
  <analyzer>
    <tokenizer name="standard"/>
    <filter name="lowercase"/>
  </analyzer>
</fieldType>
