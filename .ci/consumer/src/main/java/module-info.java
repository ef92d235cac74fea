module consumer {
    requires dev.typebridge;

    opens consumer to dev.typebridge;
}
