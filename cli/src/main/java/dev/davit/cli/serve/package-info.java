/** The search page and its read-only JSON API. */
@NullMarked
package dev.davit.cli.serve;

import org.jspecify.annotations.NullMarked;
