/** Reads other libraries' serialized indexes into Davit, and writes LIFTI's. */
module dev.davit.migrate {
    requires transitive dev.davit;
    requires com.fasterxml.jackson.core;

    exports dev.davit.migrate;

    provides dev.davit.internal.catalog.ComponentProvider with
            dev.davit.migrate.internal.analysis.LibraryComponents;
}
