package dev.typebridge.it.apps.recordbean;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;

/** Jersey deploys this, and fails at each call. */
@Path("record-bean")
@RequestScoped
public class RecordBean {

    public record Paging(@QueryParam("size") int size) {}

    @GET
    public String get(@BeanParam Paging paging) {
        return paging.toString();
    }
}
