import type { GraphLayout, LayoutEdge, LayoutNode, NodeLayoutOptions, Point, PortSide, Size } from 'ngx-autolayout';

/** A node for `LayoutView`. Other fields are the app's own, and reach its templates. */
export interface ViewNode extends Omit<LayoutNode, 'width' | 'height' | 'layoutOptions'> {
  /** For a group, its least width. Default: measured. */
  width?: number | null;
  /** For a group, its least height. Default: measured. */
  height?: number | null;
  /** The text on a leaf, or a group's title. Default: the id, unless there is a caption. */
  label?: string | null;
  /** A text outside a leaf. */
  caption?: string | null;
  /** Classes for its element. */
  className?: string | null;
  /** As for any layout, but the size of a caption or title may be left out. */
  layoutOptions?:
    (Omit<NodeLayoutOptions, 'label'> & { label?: (Partial<Size> & { side?: PortSide | null }) | null }) | null;
}

/** An edge for `LayoutView`. Other fields are the app's own, and reach its templates. */
export interface ViewEdge extends Omit<LayoutEdge, 'id' | 'label'> {
  /** Default: made of its ends, as in `'a->b'`. */
  id?: string | null;
  /** A text, which is measured, or the room for a label. */
  label?: string | (Size & { text?: string | null }) | null;
  /** A text beside its source. */
  sourceLabel?: string | null;
  /** A text beside its target. */
  targetLabel?: string | null;
  /** Default: the view's `arrowheads`. */
  arrowheads?: boolean | null;
  /** Classes for its element. */
  className?: string | null;
}

/** A node that the user has moved, with its new top-left corner. */
export interface NodeDrop<Node = ViewNode> extends Point {
  node: Node;
  /** The drawing as it looks now: the node and its members have moved, and their other edges are straight. */
  preview: GraphLayout;
}
