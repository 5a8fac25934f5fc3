/** The definition of an index as plain data, with its JSON form. */
@NullMarked
package dev.davit.schema;

import org.jspecify.annotations.NullMarked;
