package dev.typebridge.it.comparison;

import java.util.List;

/** The types that a runtime reads without the jar, each with three texts that it takes. */
enum ParamType {
    STRING("String", "a", "b", "c"),
    INT("int", "1", "2", "3"),
    INTEGER("Integer", "1", "2", "3"),
    BOOLEAN("boolean", "false", "true", "true"),
    ENUM("Size", "SMALL", "LARGE", "MEDIUM"),
    NULL_FOR_UNKNOWN("Code", "k1", "k2", "k0"),
    CONSTRUCTED("Word", "a", "b", "c"),
    THROWS_FOR_UNKNOWN("Ticket", "k1", "k2", "k0"),
    STRING_LIST("List<String>", STRING),
    INTEGER_LIST("List<Integer>", INTEGER),
    CODE_LIST("List<Code>", NULL_FOR_UNKNOWN),
    STRING_SET("Set<String>", STRING),
    CODE_SET("Set<Code>", NULL_FOR_UNKNOWN),
    SORTED_SET("SortedSet<Integer>", INTEGER),
    STRING_ARRAY("String[]", STRING),
    BYTES("byte[]", INT),
    OPTIONAL_STRING("Optional<String>", STRING),
    OPTIONAL_INTEGER("Optional<Integer>", INTEGER),
    LIST_OF_OPTIONALS("List<Optional<Integer>>", INTEGER);

    final String java;
    final String first;
    final String second;
    final String defaultText;

    ParamType(String java, String first, String second, String defaultText) {
        this.java = java;
        this.first = first;
        this.second = second;
        this.defaultText = defaultText;
    }

    ParamType(String java, ParamType element) {
        this(java, element.first, element.second, element.defaultText);
    }

    boolean isCollection() {
        return java.contains("List<") || java.contains("Set<") || java.endsWith("[]");
    }

    /** Tells whether Typebridge has its own converter for the values, and they are no strings. */
    boolean isBuiltIn() {
        return isOneOf(
                INT, INTEGER, BOOLEAN, ENUM, INTEGER_LIST, SORTED_SET, BYTES, OPTIONAL_INTEGER, LIST_OF_OPTIONALS);
    }

    boolean isOneOf(ParamType... others) {
        return List.of(others).contains(this);
    }
}
