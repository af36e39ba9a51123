package org.fuzzyconstruction.internal.lists.learning;

import java.util.Optional;
import org.fuzzyconstruction.internal.lists.ListTables;
import org.fuzzyconstruction.internal.source.learning.Retries;

/** What the phases have learnt of the lists since the problem last changed. It holds nothing of a solution. */
public final class ListMemory {
    final Retries retries = new Retries();
    Optional<ListTables> tables = Optional.empty();
}
