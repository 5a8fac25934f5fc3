/** Davit as an OpenSearch plugin. Its interface is the JSON in {@code docs/clusters.md}, and not these classes. */
@NullMarked
package dev.davit.opensearch;

import org.jspecify.annotations.NullMarked;
