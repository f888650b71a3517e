package dev.muster.launcher.server;

/** What a server is started with. */
record Setup(DataFolder folder, Ports ports, Exposure exposure, Database database, Broker broker) {}
