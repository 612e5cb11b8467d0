package shop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JUnit 5. */
class DeliveryTest {
    private Stock stock;

    @BeforeEach
    void fillTheShelf() {
        stock = new Stock(5);
    }

    @Test
    void feeIsModest() {
        assertTrue(Delivery.fee() < 2000);
    }

    @Test
    void coverIsAtMostTheValue() {
        assertTrue(Delivery.cover(5000) <= 5000);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void takingEmptiesTheShelf(int quantity) {
        stock.take(quantity);
        assertEquals(5 - quantity, stock.available());
    }

    @Test
    void tooManyAreRefused() {
        assumeFalse(Flags.BACKORDER);
        assertThrows(IllegalStateException.class, () -> stock.take(6));
    }
}
