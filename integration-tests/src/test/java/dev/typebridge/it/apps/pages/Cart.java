package dev.typebridge.it.apps.pages;

import dev.typebridge.format.DateTimeFormat;
import dev.typebridge.it.apps.domain.Sku;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.List;

/** What the pages call. It is a resource too, since the harness knows a running application by its REST part. */
@Named
@RequestScoped
@Path("cart")
public class Cart {

    private List<Sku> skus = List.of();

    @DateTimeFormat(pattern = "dd/MM/yyyy")
    private LocalDate day;

    private String bought = "";

    @GET
    public String ping() {
        return "up";
    }

    public int number(Sku sku) {
        return sku.number();
    }

    public int sum(List<Sku> all) {
        return all.stream().mapToInt(Sku::number).sum();
    }

    public int count(Sku... all) {
        return all.length;
    }

    public String iso(@DateTimeFormat(pattern = "dd/MM/yyyy") LocalDate date) {
        return date.toString();
    }

    public void buy(Sku sku) {
        bought = "bought " + sku.number();
    }

    public void buyAll(List<Sku> all) {
        bought = "bought " + sum(all);
    }

    public String getState() {
        return sum(skus) + " " + day + " " + bought;
    }

    public List<Sku> getSkus() {
        return skus;
    }

    public void setSkus(List<Sku> skus) {
        this.skus = skus;
    }

    public LocalDate getDay() {
        return day;
    }

    public void setDay(LocalDate day) {
        this.day = day;
    }
}
