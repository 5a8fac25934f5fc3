/** The JSON files of JavaScript search libraries. */
@NullMarked
package dev.davit.migrate.internal.js;

import org.jspecify.annotations.NullMarked;
