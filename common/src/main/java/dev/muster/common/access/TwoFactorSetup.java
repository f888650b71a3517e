package dev.muster.common.access;

import java.io.Serializable;

/** @param address what an authenticator app reads from a QR code */
public record TwoFactorSetup(String secret, String address) implements Serializable {
    @Override
    public String toString() {
        return "TwoFactorSetup";
    }
}
