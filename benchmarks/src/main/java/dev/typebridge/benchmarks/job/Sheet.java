package dev.typebridge.benchmarks.job;

import static dev.typebridge.benchmarks.job.Binding.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A form of rows with three keys each: {@code rows[0].name}, {@code rows[0].quantity} and {@code rows[0].price}. */
public final class Sheet extends Bean {

    private List<Row> rows = new ArrayList<>();

    public Sheet() {}

    public List<Row> getRows() {
        return rows;
    }

    public void setRows(List<Row> rows) {
        this.rows = rows;
    }

    @Override
    List<@Nullable Object> state() {
        return List.copyOf(rows);
    }

    static Binding of(int rows) {
        return new Binding(Sheet.class, Sheet::new, Workload.draw(8, random -> any(random, rows)), Sheet::byHand);
    }

    /** A browser sends the fields in order, but a map need not keep it. */
    static Binding unordered(int rows) {
        return new Binding(
                Sheet.class, Sheet::new, Workload.draw(8, random -> new HashMap<>(any(random, rows))), Sheet::byHand);
    }

    private static Map<String, String> any(Random random, int rows) {
        Map<String, String> values = new LinkedHashMap<>();
        for (int i = 0; i < rows; i++) {
            values.put("rows[" + i + "].name", "Item " + random.nextInt(1_000));
            values.put("rows[" + i + "].quantity", Integer.toString(random.nextInt(500)));
            values.put("rows[" + i + "].price", Conversions.anyAmount(random).toString());
        }
        return values;
    }

    private static Sheet byHand(Map<String, String> values) {
        Sheet sheet = new Sheet();
        for (int i = 0; ; i++) {
            String prefix = "rows[" + i + "].";
            String name = values.get(prefix + "name");
            if (name == null) {
                return sheet;
            }
            Row row = new Row();
            row.setName(name);
            row.setQuantity(Integer.parseInt(text(values, prefix + "quantity")));
            row.setPrice(new BigDecimal(text(values, prefix + "price")));
            sheet.rows.add(row);
        }
    }
}
