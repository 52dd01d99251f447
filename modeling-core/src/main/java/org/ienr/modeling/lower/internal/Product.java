package org.ienr.modeling.lower.internal;

/** The term {@code coefficient · first · second} of two columns. */
public record Product(int first, int second, double coefficient) {}
