/** A cell of an exported table. NaN and undefined are written as blanks. */
export type Cell = string | number | undefined;

/** A table whose rows are made as they are written, header first. */
export type Rows = Iterable<readonly Cell[]>;
