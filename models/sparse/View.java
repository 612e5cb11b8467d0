package vlift.runtime.models.sparse;

/** What an iteration shows of each item. */
enum View {
    KEYS, VALUES, ENTRIES;

    Object of(Sparse owner, Sparse.Item item) {
        item.shown |= this == ENTRIES;
        return this == KEYS ? item.key : this == ENTRIES ? item.node : owner.valueOf(item);
    }
}
