/** Text analysis as the JavaScript libraries do it. Stored terms depend on it, so it must never change. */
@NullMarked
package dev.davit.migrate.internal.analysis;

import org.jspecify.annotations.NullMarked;
