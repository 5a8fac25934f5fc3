package dev.davit.cli.input;

import java.util.Optional;

/**
 * A JSON value that should be a record.
 *
 * @param tree as {@link JsonTree#read} gives it
 * @param name that of the member which held it, if that can serve as its key
 */
record JsonRecord(String place, Object tree, Optional<String> name) {}
