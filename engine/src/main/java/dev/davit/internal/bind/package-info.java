/** From a {@link dev.davit.query.Query} to the analysed tree that backends run. */
@NullMarked
package dev.davit.internal.bind;

import org.jspecify.annotations.NullMarked;
