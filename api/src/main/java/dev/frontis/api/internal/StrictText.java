package dev.frontis.api.internal;

/**
 * Marks the loader of a format whose files may hold neither a second byte-order mark nor a stray
 * carriage return, which could hide a key in what other tools take for a comment.
 */
public interface StrictText {}
