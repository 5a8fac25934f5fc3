/** Execution plans: the order of the steps, their measurement, and their drawing. */
@NullMarked
package dev.davit.internal.plan;

import org.jspecify.annotations.NullMarked;
