package dev.typebridge.internal.json.jsonb;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.util.List;

/**
 * JSON-B learns which type a serializer is for from the generic signature of its class, and in no other way. So each type
 * gets a class of its own: {@code class Typed extends Base implements Contract<Type>}, with nothing but a constructor.
 */
final class TypedComponents extends ClassLoader {

    private static final String NAME = "dev.typebridge.generated.Typed";
    private static final int JAVA_8 = 52;
    private static final int TEXT = 1;
    private static final int CLASS = 7;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    /** The classes that the generated one names, which no single loader need know. */
    private final List<Class<?>> known;

    private TypedComponents(List<Class<?>> known) {
        super(TypedComponents.class.getClassLoader());
        this.known = known;
    }

    static <C> C of(Class<C> contract, Class<?> base, Class<?> type, TextCodec codec) {
        try {
            byte[] bytes = write(contract, base, type);
            Class<?> made =
                    new TypedComponents(List.of(contract, base, type)).defineClass(NAME, bytes, 0, bytes.length);
            return contract.cast(made.getConstructor(TextCodec.class).newInstance(codec));
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot make a " + contract.getSimpleName() + " for " + type.getName(), e);
        }
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        for (Class<?> each : known) {
            if (each.getName().equals(name)) {
                return each;
            }
        }
        return super.loadClass(name, resolve);
    }

    private static byte[] write(Class<?> contract, Class<?> base, Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        // An adapter also names the type that it adapts to.
        String arguments = type.descriptorString()
                + String.class.descriptorString().repeat(contract.getTypeParameters().length - 1);
        out.writeInt(0xCAFEBABE);
        shorts(out, 0, JAVA_8, 14);
        // Constants 1 to 8.
        for (String text : List.of(
                NAME.replace('.', '/'),
                internalName(base),
                internalName(contract),
                "<init>",
                "(" + TextCodec.class.descriptorString() + ")V",
                "Code",
                "Signature",
                base.descriptorString() + "L" + internalName(contract) + "<" + arguments + ">;")) {
            out.writeByte(TEXT);
            out.writeUTF(text);
        }
        // 9 to 11 are the class, its base and its contract; 13 is the constructor of the base.
        constant(out, CLASS, 1);
        constant(out, CLASS, 2);
        constant(out, CLASS, 3);
        constant(out, NAME_AND_TYPE, 4, 5);
        constant(out, METHOD, 10, 12);
        // The header, with one interface and no field.
        shorts(out, Modifier.PUBLIC | Modifier.FINAL, 9, 10, 1, 11, 0);
        // One method, whose code is: aload_0, aload_1, invokespecial 13, return.
        shorts(out, 1, Modifier.PUBLIC, 4, 5, 1, 6);
        byte[] code = {0x2A, 0x2B, (byte) 0xB7, 0, 13, (byte) 0xB1};
        out.writeInt(12 + code.length);
        shorts(out, 2, 2);
        out.writeInt(code.length);
        out.write(code);
        shorts(out, 0, 0);
        // One attribute: the signature.
        shorts(out, 1, 7);
        out.writeInt(2);
        shorts(out, 8);
        return bytes.toByteArray();
    }

    private static String internalName(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static void constant(DataOutputStream out, int tag, int... references) throws IOException {
        out.writeByte(tag);
        shorts(out, references);
    }

    private static void shorts(DataOutputStream out, int... values) throws IOException {
        for (int value : values) {
            out.writeShort(value);
        }
    }
}
