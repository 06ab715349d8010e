package org.meetpass.internal.track;

/** Event {@code to} comes at least {@code gap} after another train's event {@code from}. */
public record Tie(int from, int to, long gap) {}
