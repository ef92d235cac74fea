package dev.typebridge.jpa;

import jakarta.enterprise.context.RequestScoped;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.persistence.Column;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.hibernate.SessionFactory;
import org.hibernate.annotations.Formula;
import org.hibernate.cfg.Configuration;

/** Some entities in an H2 database, which notes the statements that it is sent. */
public final class Shop {

    public static final List<String> STATEMENTS = new CopyOnWriteArrayList<>();

    @MappedSuperclass
    public abstract static class Base<K> {
        @Id
        K id;

        @Override
        public String toString() {
            return getClass().getSimpleName() + " " + id;
        }
    }

    @Entity(name = "Orders")
    public static class Order extends Base<Long> {
        public long credit;
    }

    @Entity(name = "Rush")
    public static class Rush extends Order {}

    @Entity(name = "Holiday")
    public static class Holiday {
        private LocalDate date;

        @Id
        public LocalDate getDate() {
            return date;
        }

        public void setDate(LocalDate date) {
            this.date = date;
        }

        @Override
        public String toString() {
            return "Holiday " + date;
        }
    }

    @Entity(name = "Tag")
    public static class Tag {
        @Id
        @Column(columnDefinition = "varchar_ignorecase(20)")
        String name;

        @Override
        public String toString() {
            return "Tag " + name;
        }
    }

    @Entity(name = "Depot")
    public static class Depot {
        @Id
        @Column(columnDefinition = "char(4)")
        String code;

        @Override
        public String toString() {
            return "Depot '" + code + "'";
        }
    }

    @Entity(name = "Gauge")
    public static class Gauge extends Base<BigDecimal> {}

    /** Its column holds less than its id does. */
    @Entity(name = "Ticket")
    public static class Ticket {
        @Id
        @Column(columnDefinition = "integer")
        String id;
    }

    /** Cannot be loaded, whatever its id is. */
    @Entity(name = "Faulty")
    public static class Faulty extends Base<Long> {
        @Formula("1 / (id - id)")
        int ratio;
    }

    @Embeddable
    public record Place(int aisle, int bay) implements Serializable {}

    @Entity(name = "Bin")
    public static class Bin {
        @EmbeddedId
        Place place;

        @Override
        public String toString() {
            return "Bin " + place.aisle() + place.bay();
        }
    }

    /** Is not in the database's persistence unit. */
    @Entity(name = "Stranger")
    public static class Stranger {
        @Id
        long id;
    }

    public static final SessionFactory DATABASE = open();

    private Shop() {}

    private static SessionFactory open() {
        Configuration configuration = new Configuration()
                .setProperty("hibernate.connection.url", "jdbc:h2:mem:shop;DB_CLOSE_DELAY=-1")
                .setProperty("hibernate.hbm2ddl.auto", "create")
                .setStatementInspector(sql -> {
                    STATEMENTS.add(sql);
                    return sql;
                });
        List.of(
                        Order.class,
                        Rush.class,
                        Holiday.class,
                        Tag.class,
                        Depot.class,
                        Gauge.class,
                        Bin.class,
                        Ticket.class,
                        Faulty.class)
                .forEach(configuration::addAnnotatedClass);
        SessionFactory database = configuration.buildSessionFactory();
        database.inTransaction(session -> Stream.of(
                        "Orders (DTYPE, id, credit) select 'Orders', x, 0 from system_range(1, 1500)",
                        "Orders (DTYPE, id, credit) values ('Rush', 2000, 0)",
                        "Holiday values (date '2024-12-25')",
                        "Tag values ('red'), ('a,b')",
                        "Depot values ('N'), ('SW')",
                        "Gauge values (1.5), (2)",
                        "Ticket values (7), (8)",
                        "Faulty values (1)",
                        "Bin (aisle, bay) values (1, 2), (3, 4)")
                .forEach(rows ->
                        session.createNativeMutationQuery("insert into " + rows).executeUpdate()));
        return database;
    }

    /** Gives each request an entity manager. */
    public static class PerRequest {
        @Produces
        @RequestScoped
        EntityManager open() {
            return DATABASE.createEntityManager();
        }

        void close(@Disposes EntityManager manager) {
            manager.close();
        }
    }
}
