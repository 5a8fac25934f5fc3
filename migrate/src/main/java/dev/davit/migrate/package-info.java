/** Moves an index between Davit and other libraries without its source text: {@link dev.davit.migrate.Migration} reads, {@link dev.davit.migrate.LiftiExport} writes. */
@NullMarked
package dev.davit.migrate;

import org.jspecify.annotations.NullMarked;
