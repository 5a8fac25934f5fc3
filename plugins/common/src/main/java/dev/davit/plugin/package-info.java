/** What the server plugins share. It ships inside them, and is not an API. */
@NullMarked
package dev.davit.plugin;

import org.jspecify.annotations.NullMarked;
