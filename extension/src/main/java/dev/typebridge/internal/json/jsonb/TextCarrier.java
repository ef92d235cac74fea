package dev.typebridge.internal.json.jsonb;

import dev.typebridge.internal.codec.StringCodec;

/** Gets a text to a formatter through a JSON-B provider that gives a deserializer only objects. */
public interface TextCarrier {

    /** The one member of an object that stands for a text. */
    String TEXT = "\0text";

    /** Tells whether the provider takes an adapter for the type, so that its text needs no object around it. */
    boolean adapts(StringCodec spelling);

    Node carrying(String text, StringCodec spelling);

    /** Gives a name that the provider reads as a key. */
    String nameOf(Object key, String text, StringCodec spelling);
}
