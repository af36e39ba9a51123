package org.fuzzyconstruction.internal.construction.fuzzy;

/** What a rule concludes about an item's weight: very small, small, medium, high or very high. */
enum OutputTerm {
    VS,
    S,
    M,
    H,
    VH
}
