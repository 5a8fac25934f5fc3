/** The memory backend: the plain implementation, which scores every match, and which the fast one is tested against. */
@NullMarked
package dev.davit.internal.memory;

import org.jspecify.annotations.NullMarked;
