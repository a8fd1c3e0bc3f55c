import { Directive, TemplateRef, inject, input } from '@angular/core';
import type { Point } from 'ngx-autolayout';

/** What the templates of a node get. */
export interface NodeContext<Node> {
  $implicit: Node;
  /** What would be written without the template. */
  text: string;
  collapsed: boolean;
  /** How many nodes it hides while it is collapsed. */
  hiddenCount: number;
}

/** What the template of an edge's label gets. */
export interface LabelContext<Edge> {
  $implicit: Edge;
  /** What would be written without the template. */
  text: string;
  place: 'middle' | 'source' | 'target';
}

/** What the templates of an edge get, in the layout's coordinates and as it is at this moment of an animation. */
export interface EdgeContext<Edge> {
  $implicit: Edge;
  points: readonly Point[];
  /** The point halfway along. */
  middle: Point;
  /** The `d` of the line. */
  path: string;
  /** The `d` of an arrowhead at the target. */
  head: string;
  /** The `d` of an arrowhead at the source. */
  tail: string;
}

// Each directive's one input is never read. It tells the compiler the type of the items.

/** Replaces the card of a leaf: `<div *ngxNode="let node of nodes">`. */
@Directive({ selector: 'ng-template[ngxNode]' })
export class NodeTemplate<Node> {
  readonly ngxNodeOf = input<readonly Node[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Node>(_: NodeTemplate<Node>, _context: unknown): _context is NodeContext<Node> {
    return true;
  }
}

/** Replaces the box of a group or lane, which it fills: `<div *ngxGroup="let group of nodes">`. */
@Directive({ selector: 'ng-template[ngxGroup]' })
export class GroupTemplate<Node> {
  readonly ngxGroupOf = input<readonly Node[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Node>(_: GroupTemplate<Node>, _context: unknown): _context is NodeContext<Node> {
    return true;
  }
}

/** Replaces the title of a group or lane: `<b *ngxTitle="let group of nodes">`. */
@Directive({ selector: 'ng-template[ngxTitle]' })
export class TitleTemplate<Node> {
  readonly ngxTitleOf = input<readonly Node[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Node>(_: TitleTemplate<Node>, _context: unknown): _context is NodeContext<Node> {
    return true;
  }
}

/** Replaces the caption outside a leaf: `<i *ngxCaption="let node of nodes">`. */
@Directive({ selector: 'ng-template[ngxCaption]' })
export class CaptionTemplate<Node> {
  readonly ngxCaptionOf = input<readonly Node[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Node>(_: CaptionTemplate<Node>, _context: unknown): _context is NodeContext<Node> {
    return true;
  }
}

/** Replaces the labels of an edge: `<i *ngxLabel="let edge of edges; text as text">`. */
@Directive({ selector: 'ng-template[ngxLabel]' })
export class LabelTemplate<Edge> {
  readonly ngxLabelOf = input<readonly Edge[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Edge>(_: LabelTemplate<Edge>, _context: unknown): _context is LabelContext<Edge> {
    return true;
  }
}

/** Replaces an edge's line and arrowheads, in SVG: `<svg:path *ngxEdge="let edge of edges; path as d" [attr.d]="d" />`. */
@Directive({ selector: 'ng-template[ngxEdge]' })
export class EdgeTemplate<Edge> {
  readonly ngxEdgeOf = input<readonly Edge[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Edge>(_: EdgeTemplate<Edge>, _context: unknown): _context is EdgeContext<Edge> {
    return true;
  }
}

/** Adds HTML on top of each edge, centred on its `middle`: `<button *ngxEdgeOverlay="let edge of edges">`. It gets no room. */
@Directive({ selector: 'ng-template[ngxEdgeOverlay]' })
export class EdgeOverlayTemplate<Edge> {
  readonly ngxEdgeOverlayOf = input<readonly Edge[] | null>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Edge>(_: EdgeOverlayTemplate<Edge>, _context: unknown): _context is EdgeContext<Edge> {
    return true;
  }
}

/** The app's templates, by what they draw. */
export type Templates = Record<
  'card' | 'group' | 'title' | 'caption' | 'label' | 'edge' | 'overlay',
  TemplateRef<unknown> | undefined
>;
