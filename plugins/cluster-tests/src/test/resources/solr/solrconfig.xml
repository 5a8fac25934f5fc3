<?xml version="1.0" encoding="UTF-8"?>
<config>
  <luceneMatchVersion>9.12</luceneMatchVersion>
  <updateHandler class="solr.DirectUpdateHandler2">
    <updateLog/>
  </updateHandler>
  <query>
    <maxBooleanClauses>1000</maxBooleanClauses>
    <filterCache size="64" autowarmCount="64"/>
    <queryResultCache size="64" autowarmCount="0"/>
  </query>
  <statsCache class="org.apache.solr.search.stats.ExactStatsCache"/>
  <requestHandler name="/select" class="solr.SearchHandler"/>
  <queryParser name="davit" class="dev.davit.solr.DavitQParserPlugin"/>
</config>
