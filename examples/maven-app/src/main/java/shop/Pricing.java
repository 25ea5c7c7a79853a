package shop;

import java.util.List;

/** A way to price an order. */
public interface Pricing {
    /** Returns the price in cents. */
    long total(List<Item> items);
}
