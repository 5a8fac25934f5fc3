/** Writes results and messages, for people and for programs. */
@NullMarked
package dev.davit.cli.output;

import org.jspecify.annotations.NullMarked;
