package dev.typebridge.internal.text;

/** What a comma means in the text of a type, which decides whether a list of that type is split at commas. */
public enum Commas {

    /** The printed text never holds one, so a comma always separates elements. */
    SEPARATE,

    /** It may hold one, as a string or an application's type may. One text splits; a request's values do not. */
    UNKNOWN,

    /** It ordinarily holds one, as a number with grouping does. Only {@code @Delimiter} splits. */
    BELONG
}
