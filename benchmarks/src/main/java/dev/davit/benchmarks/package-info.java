/** Davit beside hand-written Lucene, and beside itself under harder conditions. Start at {@code Report}. */
@NullMarked
package dev.davit.benchmarks;

import org.jspecify.annotations.NullMarked;
