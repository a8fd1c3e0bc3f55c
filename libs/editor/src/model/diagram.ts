import type { Point, Rect, Size } from 'ngx-autolayout';

export const SHAPE_KINDS = ['box', 'rounded', 'ellipse', 'diamond', 'slanted', 'triangle', 'text', 'group'] as const;
export const ROUTINGS = ['orthogonal', 'polyline', 'bezier'] as const;
export const CAPS = ['none', 'arrow', 'open-arrow', 'circle', 'square'] as const;
export const DASHES = ['solid', 'dashed', 'dotted'] as const;
export const LABEL_SIDES = ['on', 'left', 'right'] as const;
export const ALIGNMENTS = ['left', 'center', 'right', 'justify'] as const;
export const VERTICAL_ALIGNMENTS = ['top', 'middle', 'bottom'] as const;
export const FONT_FAMILIES = ['sans', 'serif', 'mono'] as const;
export const LOCKS = ['drag', 'remove', 'select', 'text'] as const;

export type ShapeKind = (typeof SHAPE_KINDS)[number];
export type Routing = (typeof ROUTINGS)[number];
export type Cap = (typeof CAPS)[number];
/** What a user may not do to an item. A lock on a group holds for its members, except that on its text. */
export type Lock = (typeof LOCKS)[number];

export interface Font {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly align?: (typeof ALIGNMENTS)[number];
  /** In a shape. Default: `middle`. */
  readonly verticalAlign?: (typeof VERTICAL_ALIGNMENTS)[number];
  readonly family?: (typeof FONT_FAMILIES)[number];
  /** In pixels. */
  readonly size?: number;
  /** `#rrggbb`, or `auto` to follow the theme. */
  readonly colour?: string;
}

/** `x` and `y` run from 0 to 1 across the shape, before it is flipped and turned. */
export interface Port extends Point {
  readonly id: string;
  /** Lets lines only end, or only start, here. */
  readonly only?: 'in' | 'out';
}

/** The rectangle is absolute, and is the one before turning about its centre. A group's follows from its members. */
export interface Shape extends Readonly<Rect> {
  readonly id: string;
  readonly kind: ShapeKind;
  readonly text: string;
  readonly font?: Font;
  readonly colour?: string;
  readonly parentId?: string;
  /** Of a group: the room for its title, as measured when that was last edited or the group arranged. */
  readonly titleSize?: Size;
  /** Degrees, clockwise. */
  readonly angle?: number;
  /** What rotating turns about, in the same units as a port. Default: the centre. */
  readonly pivot?: Point;
  readonly flipX?: boolean;
  readonly flipY?: boolean;
  readonly keepRatio?: boolean;
  /** Automatic layout leaves it where it is. */
  readonly pinned?: boolean;
  readonly locks?: readonly Lock[];
  /** Default: one in the middle of each side. */
  readonly ports?: readonly Port[];
  /** The ids of commands that always show as buttons on it. */
  readonly buttons?: readonly string[];
}

/** Without a port, the line meets the shape wherever suits its route. */
export interface AttachedEnd {
  readonly shapeId: string;
  readonly port?: string;
}
export type End = AttachedEnd | Point;
export type EndName = 'source' | 'target';

export interface LineStyle {
  readonly routing: Routing;
  readonly sourceCap: Cap;
  readonly targetCap: Cap;
  /** `#rrggbb`, or `auto` to follow the theme. */
  readonly colour: string;
  readonly width: number;
  readonly dash: (typeof DASHES)[number];
  /** Left and right are as seen travelling from the source. */
  readonly labelSide: (typeof LABEL_SIDES)[number];
  /** `auto`, the default, is the line's colour. */
  readonly capColour?: string;
  /** From 0 to 1. Default: 1. */
  readonly opacity?: number;
}

export interface Line {
  readonly id: string;
  readonly source: End;
  readonly target: End;
  /** Set by hand; without them the line is routed. For a bezier: two controls, then joint, control, control, … */
  readonly bends?: readonly Point[];
  /** Overrides the diagram's defaults. */
  readonly style?: Partial<LineStyle>;
  readonly text?: string;
  readonly font?: Font;
  /** How far along the label is, from 0 to 1. Default: halfway, or else where there is room. */
  readonly labelAt?: number;
  /** It cannot be changed in any way. */
  readonly locked?: boolean;
  readonly locks?: readonly Lock[];
}

/** Plain, immutable data. Later items are drawn over earlier ones, and shapes and lines share one set of ids. */
export interface Diagram {
  readonly shapes: readonly Shape[];
  readonly lines: readonly Line[];
  readonly lineDefaults: LineStyle;
}

export const EMPTY_DIAGRAM: Diagram = {
  shapes: [],
  lines: [],
  lineDefaults: {
    routing: 'orthogonal',
    sourceCap: 'none',
    targetCap: 'arrow',
    colour: 'auto',
    width: 2,
    dash: 'solid',
    labelSide: 'on',
  },
};

export const LIMITS = { shapes: 2000, lines: 4000, depth: 50, minSize: 20, extent: 1e7 };
/** Between a group's border and its members. The top holds its title. */
export const GROUP_PADDING = { top: 40, right: 20, bottom: 20, left: 20 };
/** Above and below a group's title, as in the library. */
export const TITLE_MARGIN = 8;

export const isAttached = (end: End): end is AttachedEnd => 'shapeId' in end;
export const shapeIdOf = (end: End): string | undefined => (isAttached(end) ? end.shapeId : undefined);
export const isGroup = (shape: Shape): boolean => shape.kind === 'group';
export const defaultStyleOf = ({ lineDefaults }: Diagram): Required<LineStyle> => ({
  capColour: 'auto',
  opacity: 1,
  ...lineDefaults,
});
export const styleOf = (diagram: Diagram, line: Line): Required<LineStyle> => ({
  ...defaultStyleOf(diagram),
  ...line.style,
});
