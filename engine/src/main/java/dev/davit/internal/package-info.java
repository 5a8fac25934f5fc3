/** Small tools with no knowledge of the rest. Like every internal package, this one may change in any release. */
@NullMarked
package dev.davit.internal;

import org.jspecify.annotations.NullMarked;
