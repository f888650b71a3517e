package dev.muster.common.access;

/** The way by which a request reached the beans. */
public enum Channel {
    WEB,
    REST,
    REMOTE,
    JMS,
    SYSTEM
}
