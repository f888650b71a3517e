package dev.muster.ejb.platform;

import dev.muster.common.problem.Refusal;

/** The codes that users give to pay groups, leave types and the like. */
public final class Codes {
    private Codes() {}

    public static boolean isValid(String code) {
        return code.matches("[\\p{L}\\p{N}_-]{1,40}");
    }

    public static void requireFree(String field, boolean taken) {
        if (taken) {
            throw Refusal.invalid(field, "general.taken");
        }
    }
}
