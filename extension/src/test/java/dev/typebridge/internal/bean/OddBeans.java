package dev.typebridge.internal.bean;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.typebridge.bind.NotBound;
import jakarta.inject.Inject;
import jakarta.persistence.Id;
import jakarta.ws.rs.QueryParam;

/** Beans at the edges of the JavaBeans rules. A field holds "field" and a getter gives "getter", to show which is read. */
@SuppressWarnings({"unused", "UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
final class OddBeans {

    private OddBeans() {}

    public static class Plain {
        @JsonProperty("byField")
        private String name = "field";

        @Id
        public String getName() {
            return "getter";
        }

        @QueryParam("q")
        public void setName(String value) {}
    }

    public static class LowerX {
        private String xPos = "field";

        @Id
        public String getxPos() {
            return "getter";
        }

        @QueryParam("q")
        @JsonProperty("bySetter")
        public void setxPos(String value) {}
    }

    public static class UpperX {
        @JsonProperty("byField")
        private String xPos = "field";

        @Id
        public String getXPos() {
            return "getter";
        }

        @QueryParam("q")
        public void setXPos(String value) {}
    }

    public static class UpperXBase {
        private String xPos = "field";
    }

    public static class FieldAbove extends UpperXBase {
        @QueryParam("q")
        public void setXPos(String value) {}
    }

    public static class Acronym {
        private String url = "field";

        @Id
        @JsonProperty("byGetter")
        public String getURL() {
            return "getter";
        }

        @QueryParam("q")
        public void setURL(String value) {}
    }

    public static class Settle {
        @QueryParam("q")
        @JsonProperty("bySetter")
        public void settle(String value) {}

        @Id
        public String issue() {
            return "getter";
        }
    }

    public static class Underscore {
        private String _name = "field";

        @QueryParam("q")
        public void set_name(String value) {}
    }

    public static class BareVerbs {
        @QueryParam("q")
        public void set(String value) {}

        @JsonProperty("byGetter")
        public String get() {
            return "getter";
        }
    }

    public static class NoPrefix {
        private String name = "field";

        @Id
        @JsonProperty("byGetter")
        public String name() {
            return "getter";
        }

        @QueryParam("q")
        public void name(String value) {}
    }

    public static class Fluent {
        @QueryParam("q")
        public Fluent setName(String value) {
            return this;
        }

        @QueryParam("r")
        public void setUrl(String value) {}
    }

    public static class IsGetter {
        private String isName = "field";

        @Id
        public String isName() {
            return "getter";
        }

        @QueryParam("q")
        public void setName(String value) {}
    }

    public static class VoidGetter {
        public void getName() {}

        @QueryParam("q")
        public void setName(String value) {}
    }

    public static class Hidden {
        private String name = "field";

        @Id
        String getName() {
            return "getter";
        }

        @QueryParam("q")
        protected void setName(String value) {}
    }

    public static class Statics {
        @QueryParam("r")
        public static String url = "field";

        @QueryParam("q")
        public static void setName(String value) {}
    }

    public static class Indexed {
        @JsonProperty("bySetter")
        public void setName(int index, String value) {}

        public String getName(int index) {
            return "getter";
        }
    }

    public static class Overloaded {
        private String name = "field";

        @QueryParam("q")
        public void setName(String value) {}

        public void setName(int value) {}
    }

    public static class OpenFields {
        @Id
        @QueryParam("q")
        public String name = "field";

        public final String url = "field";
        public transient int xPos;
    }

    public static class Marked {
        @NotBound
        private String mName = "field";

        private String url = "field";
        public String xPos = "field";

        @QueryParam("q")
        public void setName(String value) {}

        public void setUrl(String value) {}

        @NotBound
        public String getUrl() {
            return "getter";
        }
    }

    public static class Injected {
        public String name = "field";
        public String url = "field";

        @Inject
        void setName(String one, String other) {}
    }

    public static class SetClass {
        @QueryParam("q")
        public void setClass(String value) {}
    }

    public static class Generic<T> {
        @Id
        public T getName() {
            return null;
        }

        public void setName(T value) {}
    }

    public static class Bridged extends Generic<String> {
        @Override
        public String getName() {
            return "getter";
        }

        @Override
        @QueryParam("q")
        public void setName(String value) {}
    }

    static class Unexported {
        @JsonProperty("byField")
        private String name = "field";

        @Id
        public String getName() {
            return "getter";
        }

        @QueryParam("q")
        public void setName(String value) {}
    }

    public static class Inherited extends Unexported {}

    public interface Named {
        @Id
        @JsonProperty("byGetter")
        default String getName() {
            return "getter";
        }

        @QueryParam("q")
        default void setName(String value) {}
    }

    public static class Defaulted implements Named {}

    public static class OfTheJdk extends java.text.ParsePosition {
        public String name = "field";

        public OfTheJdk() {
            super(0);
        }
    }

    public static class OfJakarta extends jakarta.el.ELClass {
        public String name = "field";

        public OfJakarta() {
            super(String.class);
        }
    }

    @SuppressWarnings("UnicodeInCode")
    public static class Turkish {
        private String isim = "field";

        public void setİsim(String value) {}

        @NotBound
        public void setİzin(String value) {}
    }

    public record Components(
            @QueryParam("q") @JsonProperty("byField") String isName, String url) {
        public Components() {
            this("field", "field");
        }

        @Override
        public String isName() {
            return "getter";
        }

        public void setName(String value) {}
    }
}
