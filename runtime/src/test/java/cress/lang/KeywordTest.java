package cress.lang;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class KeywordTest {
    @Test
    void everyWayOfNamingAKeywordFindsTheSameObject() {
        Keyword qualified = Keyword.intern("shop", "price");
        assertSame(qualified, Keyword.intern("shop/price"));
        assertSame(qualified, Keyword.intern(Symbol.intern("shop/price")));
        assertSame(qualified, Keyword.find("shop/price"));
        assertNotSame(qualified, Keyword.intern(null, "shop/price"));
    }

    @Test
    void racingThreadsInternOneObject() {
        Supplier<List<Keyword>> internAll = () -> IntStream.range(0, 20_000)
                .mapToObj(i -> Keyword.intern("raced" + i))
                .toList();
        CompletableFuture<List<Keyword>> elsewhere = CompletableFuture.supplyAsync(internAll);
        List<Keyword> here = internAll.get();
        List<Keyword> there = elsewhere.join();
        for (int i = 0; i < here.size(); i++) {
            assertSame(here.get(i), there.get(i));
        }
    }
}
