/** Davit as a Solr plugin. The bridge's analysis factories ship in the same jar. */
@NullMarked
package dev.davit.solr;

import org.jspecify.annotations.NullMarked;
