package dev.typebridge.it.apps.unbridgedlate;

import dev.typebridge.it.apps.domain.Show;
import dev.typebridge.it.apps.owned.Accounts.CurrentUser;
import dev.typebridge.it.apps.owned.Accounts.User;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** Does not say which class its sub-resource has. */
@Path("late")
@RequestScoped
public class Locator {

    public static class Late {
        @POST
        public String resolved(@CurrentUser User user) {
            return Show.all(user);
        }
    }

    @Path("sub")
    public Object locate() {
        return new Late();
    }
}
