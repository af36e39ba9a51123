package org.fuzzyconstruction.internal.costs;

/** Where the user's code can see the entities. Only the solver's thread uses it. */
public interface Display {
    /** For terms that ask nothing. */
    Display UNUSED = new Display() {
        @Override
        public boolean claim(Object user) {
            return true;
        }

        @Override
        public void show(int entity, int[] position) {}
    };

    /** Returns false if another has used it since this one last did. */
    boolean claim(Object user);

    void show(int entity, int[] position);
}
