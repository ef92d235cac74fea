package dev.typebridge.it.apps.documented;

import dev.typebridge.bind.BindName;
import dev.typebridge.bind.Required;
import dev.typebridge.it.apps.catalogue.Item;
import dev.typebridge.it.apps.documented.Documented.Range;
import dev.typebridge.it.apps.documented.Documented.Status;
import dev.typebridge.rest.ArgumentResolver;
import dev.typebridge.rest.Bind;
import jakarta.enterprise.context.RequestScoped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.enums.ParameterIn;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

@Path("details")
@RequestScoped
public class Details {

    public interface Creation {}

    @Schema(type = SchemaType.STRING, pattern = "[0-9]{13}", example = "4006381333931")
    public record Barcode(String digits) {
        public static Barcode valueOf(String text) {
            return new Barcode(text);
        }
    }

    public record Page(
            @DefaultValue("20") @Positive int size,
            @DefaultValue("open,shipped") List<Status> status,
            @HeaderParam("Tenant") String tenant) {}

    public record Contact(
            @NotBlank @Email String mail,
            @NotNull(groups = Creation.class) String name,
            @Size(max = 3) List<String> tags,
            List<@Size(max = 5) String> codes,
            @DecimalMax(value = "10", inclusive = false) Integer rank,
            @Schema(pattern = "[a-z]+", required = true) String handle,
            @Schema(hidden = true) String secret,
            Barcode barcode) {}

    public record Wishes(String note, Map<String, Item> picks) {}

    public record Demands(
            @Required @BindName("page_size") int pageSize,
            @NotNull String unchecked) {}

    @GET
    @Path("demanded")
    public String demanded(@Bind Demands demands, @Required @QueryParam("n") String n) {
        return demands + " " + n;
    }

    @GET
    @Path("marked")
    public String marked(@HeaderParam(ArgumentResolver.SLOT) @Bind Page page) {
        return page.toString();
    }

    @GET
    @Path("constrained")
    public String constrained(@Bind @Valid Contact contact) {
        return contact.toString();
    }

    @GET
    @Path("worded")
    @Parameter(name = "to", in = ParameterIn.QUERY, description = "The last day")
    public String worded(@Bind(only = "to") Range range) {
        return range.toString();
    }

    @GET
    @Path("scalars")
    public String scalars(
            @QueryParam("day") LocalDate day,
            @QueryParam("status") Status status,
            @QueryParam("n") Optional<Integer> n,
            @QueryParam("wait") Duration wait,
            @QueryParam("barcode") Barcode barcode,
            @QueryParam("own") @Parameter(schema = @Schema(type = SchemaType.STRING, format = "sku")) Item own) {
        return "";
    }

    @POST
    @Path("fields")
    @Consumes("application/x-www-form-urlencoded")
    public String fields(
            @FormParam("note") String note,
            @FormParam("item") Item item,
            @FormParam("r") @DefaultValue("") Range range) {
        return "";
    }

    @POST
    @Path("wishes")
    @Consumes("multipart/form-data")
    public String wishes(@Bind Wishes wishes) {
        return wishes.toString();
    }
}
