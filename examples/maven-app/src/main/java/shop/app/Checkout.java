package shop.app;

import cress.Cress;
import java.util.List;
import shop.BulkPricing;
import shop.Item;
import shop.Pricing;

/** Calls Clojure in both ways: through a generated class, and through a var. */
public final class Checkout {
    private Checkout() {}

    public static void main(String[] args) {
        List<Item> items = List.of(new Item("Basil", 10, 250), new Item("Cress", 2, 120));
        Pricing pricing = new BulkPricing();
        System.out.println(Cress.var("shop.receipt", "render").invoke(items, pricing.total(items)));
    }
}
