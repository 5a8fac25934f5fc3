/** Turns records into documents and adds them to an index. */
@NullMarked
package dev.davit.cli.load;

import org.jspecify.annotations.NullMarked;
