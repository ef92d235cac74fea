package dev.typebridge.it.apps.entities;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.IdClass;
import java.io.Serializable;

@Entity
@IdClass(Shelf.Place.class)
public class Shelf {

    public static class Place implements Serializable {
        private static final long serialVersionUID = 1;

        public int aisle;
        public int bay;

        public static Place valueOf(String text) {
            String[] parts = text.split("-", 2);
            Place place = new Place();
            place.aisle = Integer.parseInt(parts[0]);
            place.bay = Integer.parseInt(parts[parts.length - 1]);
            return place;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Place place && aisle == place.aisle && bay == place.bay;
        }

        @Override
        public int hashCode() {
            return 31 * aisle + bay;
        }

        @Override
        public String toString() {
            return aisle + "-" + bay;
        }
    }

    @Id
    private int aisle;

    @Id
    private int bay;

    @Override
    public String toString() {
        return "shelf " + aisle + "/" + bay;
    }
}
