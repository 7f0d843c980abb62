package org.hyrounds.sync;

/**
 * A packet as a tablet keeps it.
 *
 * @param priority lower ones are sent first
 * @param position its place in the server's log, or 0 while it has not been seen there
 */
public record StoredPacket(String id, int priority, long position, byte[] bytes) {}
