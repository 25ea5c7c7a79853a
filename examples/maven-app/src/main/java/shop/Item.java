package shop;

/** A line of an order. */
public record Item(String name, long quantity, long cents) {}
