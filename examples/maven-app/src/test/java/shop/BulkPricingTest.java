package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class BulkPricingTest {
    @Test
    void addsUpTheLines() {
        List<Item> items = List.of(new Item("Basil", 10, 100), new Item("Cress", 1, 5));
        assertEquals(905, new BulkPricing().total(items));
    }
}
