package com.example.shop.core;

import java.math.BigDecimal;
import java.util.Map;

public final class Prices {
    private Prices() {}

    public static BigDecimal taxRate() {
        return new BigDecimal(0.19);
    }

    public static double average(int totalCents, int count) {
        return totalCents / count;
    }

    public static Integer discount(Map<String, Integer> discounts, Long customerId) {
        return discounts.get(customerId);
    }
}
