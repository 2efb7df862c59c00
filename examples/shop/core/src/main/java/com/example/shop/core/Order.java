package com.example.shop.core;

import java.util.Date;
import java.util.List;

public class Order {
    private final List<String> items;
    private final Date placedAt;
    private String giftNote;

    public Order(List<String> items, Date placedAt) {
        this.items = items;
        this.placedAt = new Date(placedAt.getTime());
    }

    public List<String> items() {
        return items;
    }

    @Deprecated
    public Date placedAt() {
        return placedAt;
    }

    public boolean isExpress(String shipping) {
        return shipping == "express";
    }

    public class Receipt {
        public String heading(String customer) {
            String greeting = "Dear " + customer.strip();
            return "Receipt for " + customer;
        }
    }
}
