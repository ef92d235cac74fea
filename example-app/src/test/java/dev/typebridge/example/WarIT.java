package dev.typebridge.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

class WarIT {

    @Test
    void theWarHoldsTheServiceThePageAndNoLibraryButTypebridge() throws IOException {
        try (ZipFile war = new ZipFile("target/orders.war")) {
            List<String> names = war.stream().map(ZipEntry::getName).toList();
            assertThat(names)
                    .contains("index.html", "WEB-INF/classes/dev/typebridge/example/OrderApplication.class")
                    .noneMatch(name -> name.contains("embedded"))
                    .filteredOn(name -> name.endsWith(".jar"))
                    .singleElement()
                    .asString()
                    .startsWith("WEB-INF/lib/typebridge-");
        }
    }
}
