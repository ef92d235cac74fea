module dev.typebridge {
    exports dev.typebridge;
    exports dev.typebridge.bind;
    exports dev.typebridge.format;
}
