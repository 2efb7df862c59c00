package com.example.shop.web;

import java.io.FileInputStream;
import java.io.IOException;

public class Checkout {
    public int couponLength(String coupon) {
        if (coupon == null) {
            System.out.println("No coupon");
        }
        return coupon.length();
    }

    public String normalise(String code) {
        code.trim();
        return code;
    }

    public byte[] body(String page) {
        return page.getBytes();
    }

    public int firstByte(String template) throws IOException {
        FileInputStream in = new FileInputStream(template);
        return in.read();
    }
}
