package dev.typebridge.internal.rest.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.typebridge.TypeRef;
import jakarta.ws.rs.QueryParam;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MemberScannerTest {

    public static class Filter {
        @QueryParam("z")
        int zone;

        @QueryParam("a")
        int area;

        @QueryParam("s")
        public void setSize(int size) {}

        @QueryParam("c")
        public void setColour(int colour) {}

        @QueryParam("w")
        public void setWeight(int weight) {}

        @QueryParam("n")
        public void setName(int name) {}

        @QueryParam("b")
        public void setBrand(int brand) {}
    }

    /** This is the order of a response's errors. */
    @Test
    void fieldsComeAsDeclaredAndThenSettersByName() {
        assertThat(MemberScanner.of(TypeRef.of(Filter.class), Set.of()))
                .extracting(ParamDeclaration::javaName)
                .containsExactly("zone", "area", "brand", "colour", "name", "size", "weight");
    }
}
