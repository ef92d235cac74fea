package dev.typebridge.example.embedded;

import dev.typebridge.example.catalogue.Sku;
import dev.typebridge.example.delivery.Deliveries;
import dev.typebridge.example.delivery.Deliveries.Quote;
import dev.typebridge.rest.RequestError;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestContext;
import jakarta.ws.rs.client.ClientRequestFilter;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import org.eclipse.microprofile.rest.client.RestClientBuilder;
import org.glassfish.jersey.CommonProperties;

/** What {@code mvn -q -Pdemo,client} runs: it starts the service on a free port, calls it twice, and stops. */
public final class ClientDemo {

    private ClientDemo() {}

    public static void main(String[] arguments) throws IOException {
        try (EmbeddedServer server = new EmbeddedServer(0)) {
            // Nothing is registered for Sku or the date: the client finds SkuConverter and the pattern by itself.
            Deliveries deliveries = RestClientBuilder.newBuilder()
                    .baseUri(server.url().resolve("api"))
                    .register(new ShowRequest())
                    .property(CommonProperties.PROVIDER_DEFAULT_DISABLE, "DATASOURCE") // Keeps Jersey quiet.
                    .build(Deliveries.class);

            ask(deliveries, new Sku("TEA-1", "Assam, 500 g", new BigDecimal("18.50")));
            ask(deliveries, new Sku("TEA-9", "No longer sold", new BigDecimal("12.00")));
        }
    }

    private static void ask(Deliveries deliveries, Sku sku) {
        try {
            Quote quote = deliveries.quote(sku, LocalDate.of(2024, 3, 9));
            System.out.println("  arrives on " + quote.arrives() + ", for a fee of " + quote.fee());
        } catch (WebApplicationException e) {
            System.out.println("  refused with " + e.getResponse().getStatus());
            for (RequestError error : RequestError.from(e)) {
                System.out.println("  " + error.name() + " " + error.detail() + " (" + error.code() + ")");
            }
        }
    }

    private static final class ShowRequest implements ClientRequestFilter {

        @Override
        public void filter(ClientRequestContext request) {
            System.out.println(request.getMethod() + " " + request.getUri());
        }
    }
}
