/** Reads files, as people save them, into records. */
@NullMarked
package dev.davit.cli.input;

import org.jspecify.annotations.NullMarked;
