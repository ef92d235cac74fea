package dev.typebridge.it.apps.catalogue;

/** Its {@code toString} is not its text, so only its formatter can write it. */
public record Item(char family, int number) {

    public static final Item FIRST = new Item('A', 1);
    public static final Item SECOND = new Item('B', 2);

    @Override
    public String toString() {
        return "item " + family + number;
    }
}
