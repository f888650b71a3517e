package dev.muster.common.audit;

/** The way by which a request reached the beans. */
public enum Channel {
    WEB,
    REST,
    REMOTE,
    JMS,
    SYSTEM
}
