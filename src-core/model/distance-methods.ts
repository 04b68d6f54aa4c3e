/** The ways to sum distances up, as R's `dist` names them. */
export const METHODS = ['maximum', 'euclidean', 'manhattan'] as const;

/** A way to sum distances up. */
export type Method = (typeof METHODS)[number];
