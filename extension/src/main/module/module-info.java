module dev.typebridge {
    requires static java.sql;

    exports dev.typebridge;
    exports dev.typebridge.bind;
    exports dev.typebridge.format;
    exports dev.typebridge.rest;
}
