/** What Davit throws. Every exception is unchecked and has a message fit to show to a person. */
@NullMarked
package dev.davit.error;

import org.jspecify.annotations.NullMarked;
