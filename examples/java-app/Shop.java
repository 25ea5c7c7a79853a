import cress.Cress;
import cress.lang.IFn;

/** A Java application that starts a Clojure namespace, and then calls one of its functions. */
public final class Shop {
    private Shop() {}

    public static void main(String[] args) {
        Cress.bootstrap("shop.core:main", args);

        IFn price = Cress.var("shop.core", "price");
        System.out.println("3 x 1200 cents, with the discount: " + price.invoke(3, 1200));
    }
}
