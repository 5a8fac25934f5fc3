package dev.davit.cli;

import dev.davit.migrate.KeyFormat;

/** The key types of LIFTI's files, under .NET's names. */
enum OldKeyType {
    INT,
    UINT,
    STRING,
    GUID;

    KeyFormat<?> format() {
        return switch (this) {
            case INT -> KeyFormat.INT;
            case UINT -> KeyFormat.UINT;
            case STRING -> KeyFormat.STRING;
            case GUID -> KeyFormat.GUID;
        };
    }
}
