package org.fuzzyconstruction.internal.costs;

/**
 * Remembers answers under the hashes of their questions. It grows up to a size, and then forgets some. One thread writes, and any may
 * read: an entry is stored with its answer folded into its key, so one that is half written matches nothing.
 */
final class Memo {
    static final long UNKNOWN = Long.MIN_VALUE;

    private static final int FIRST_SIZE = 256;
    /** An entry lies within so many numbers of its first choice. */
    private static final int REACH = 16;

    private final long mostNumbers;
    private long[] entries = new long[FIRST_SIZE + REACH];
    private long writes;

    Memo(long mostNumbers) {
        this.mostNumbers = mostNumbers;
    }

    private static int firstChoice(long key, long[] table) {
        return (int) key & (table.length - REACH - 2);
    }

    long get(long key) {
        long[] table = entries;
        int first = firstChoice(key, table);
        for (int index = first; index < first + REACH && table[index] != 0; index += 2) {
            long answer = table[index + 1];
            if ((table[index] ^ answer) == key) {
                return answer;
            }
        }
        return UNKNOWN;
    }

    void put(long key, long answer) {
        int size = entries.length - REACH;
        if (++writes > size / 4 && 2L * size <= mostNumbers) {
            var larger = new long[2 * size + REACH];
            for (int index = 0; index < entries.length; index += 2) {
                if (entries[index] != 0) {
                    put(larger, entries[index] ^ entries[index + 1], entries[index + 1]);
                }
            }
            entries = larger;
        }
        put(entries, key, answer);
    }

    private void put(long[] table, long key, long answer) {
        int first = firstChoice(key, table);
        int index = first;
        while (index < first + REACH && table[index] != 0) {
            index += 2;
        }
        index = index < first + REACH ? index : first + (int) (2 * writes % REACH);
        table[index] = key ^ answer;
        table[index + 1] = answer;
    }
}
