package com.example.shop.generated;

public class Catalog {
    public static String[] CURRENCIES = {"EUR", "USD"};

    public String Describe() {
        return new String("catalog");
    }
}
