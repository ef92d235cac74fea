module dev.typebridge {
    exports dev.typebridge;
    exports dev.typebridge.format;
}
