package dev.muster.common.access;

import java.io.Serializable;

/** @param code from the authenticator app */
public record TwoFactorProof(String password, String code) implements Serializable {
    @Override
    public String toString() {
        return "TwoFactorProof";
    }
}
