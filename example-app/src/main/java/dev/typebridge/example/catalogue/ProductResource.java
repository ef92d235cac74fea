package dev.typebridge.example.catalogue;

import dev.typebridge.Converters;
import dev.typebridge.TypeRef;
import dev.typebridge.format.NumberFormat;
import dev.typebridge.rest.ArgumentResolver;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Prints the catalogue as the order form reads it back. A built-in resolver gives the caller's locale. */
@Path("products")
@Produces(MediaType.APPLICATION_JSON)
@ApplicationScoped
public class ProductResource {

    public record Product(String sku, String name, String price) {}

    private static final TypeRef<Sku> SKU = TypeRef.of(Sku.class);
    private static final TypeRef<BigDecimal> PRICE = new TypeRef<@NumberFormat(pattern = "#,##0.00") BigDecimal>() {};

    @Inject
    Catalogue catalogue;

    @Inject
    Converters converters;

    @GET
    public List<Product> list(@HeaderParam(ArgumentResolver.SLOT) Locale locale) {
        return catalogue.all().stream().map(sku -> print(sku, locale)).toList();
    }

    @GET
    @Path("{sku}")
    public Product get(@PathParam("sku") @NotNull Sku sku, @HeaderParam(ArgumentResolver.SLOT) Locale locale) {
        return print(sku, locale);
    }

    private Product print(Sku sku, Locale locale) {
        Converters local = converters.withLocale(locale);
        return new Product(local.print(sku, SKU), sku.name(), local.print(sku.listPrice(), PRICE));
    }
}
