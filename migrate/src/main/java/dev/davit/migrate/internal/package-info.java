/** What the readers share: bytes, the sort that turns postings into documents, and the findings for the report. */
@NullMarked
package dev.davit.migrate.internal;

import org.jspecify.annotations.NullMarked;
