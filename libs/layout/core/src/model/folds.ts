/** What placement chose for a node where it had a choice, so that the next edit can choose the same. */
export interface Fold {
  id: string;
  /** For `aspectRatio`: the columns that its children, or the fan that it is in, were stacked in. 0 for a row. */
  columns?: number;
  /** For a child in such columns: its place in the row under its parent, and the number of columns there. */
  slot?: number;
  slotColumns?: number;
  /** For `children: 'stack'`: one column or two. */
  stack?: number;
  /** For a child of `'both-sides'`: 1 along the direction, -1 against it. */
  way?: number;
  /** The strip of a wrapped flow that it lies in. */
  strip?: number;
  /** How far stacking a fan and wrapping have moved it from its place in the layers, as it is shown. */
  dx?: number;
  dy?: number;
}

/** By node id. */
export type Folds = Map<string, Fold>;
