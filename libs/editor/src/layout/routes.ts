import { computed, effect, inject, Injectable, signal, untracked } from '@angular/core';
import { LayoutService, type Point, type Rect } from 'ngx-autolayout';
import { pointOf } from '../geometry/course';
import { minus, ORIGIN, plus } from '../geometry/plane';
import { sameData } from '../history/carry-change';
import { type Diagram, GROUP_PADDING, type Line, styleOf } from '../model/diagram';
import { shapeAtEnd } from '../model/lookup';
import { Editor } from '../state/editor';
import { TEXT_PADDING, TextMeasurer } from '../text/measure-text';
import { routingInput } from './routing-input';
import type { Measures } from './to-layout';

/** A title may come nearer to its group's sides than a member does. */
const TITLE_PADDING = { ...GROUP_PADDING, left: TEXT_PADDING, right: TEXT_PADDING };

export interface Route {
  readonly points: readonly Point[];
  /** A place for its label that is clear of everything else. */
  readonly label?: Rect;
}

/** A route, relative to its source, and the state of its ends for which it holds. */
export interface KeptRoute extends Route {
  readonly ends: string;
}

const shifted = ({ points, label }: Route, by: Point): Route => ({
  points: points.map((point) => plus(point, by)),
  label: label && { ...label, ...plus(label, by) },
});

/** Sums up a line's ends. It stays the same when both move together. */
function endsOf(diagram: Diagram, line: Line): string {
  const span = minus(pointOf(diagram, line.target), pointOf(diagram, line.source));
  const ends = [line.source, line.target].map((end) => {
    const shape = shapeAtEnd(diagram, end);
    return shape && [end, shape.width, shape.height, shape.angle, shape.flipX, shape.flipY];
  });
  return JSON.stringify([styleOf(diagram, line).routing, span.x.toFixed(1), span.y.toFixed(1), ends]);
}

/** A route in the diagram, unless its ends have changed since it was found. */
export function usableRoute(diagram: Diagram, line: Line, route: KeptRoute | undefined): Route | undefined {
  if (!route?.points.length || route.ends !== endsOf(diagram, line)) return undefined;
  return shifted(route, pointOf(diagram, line.source));
}

function inputFor(diagram: Diagram, measures: Measures) {
  const ends = diagram.lines.map((line) => ({
    id: line.id,
    ends: endsOf(diagram, line),
    origin: pointOf(diagram, line.source),
  }));
  return { ...routingInput(diagram, measures), ends };
}

/** Routes lines around shapes after every change. Routes follow from the diagram, so they are no part of its history. */
@Injectable()
export class Routes {
  private readonly editor = inject(Editor);
  private readonly layout = inject(LayoutService);
  private readonly measurer = inject(TextMeasurer);
  private readonly input = computed(() => inputFor(this.editor.diagram(), this.measurer), { equal: sameData });
  private readonly routed = signal<unknown>(undefined);
  private readonly found = signal<ReadonlyMap<string, KeptRoute>>(new Map());
  private readonly foundTitles = signal<ReadonlyMap<string, Rect>>(new Map());

  readonly byLine = this.found.asReadonly();
  /** A place for each group's title that no route crosses, relative to the group. */
  readonly titles = this.foundTitles.asReadonly();
  readonly busy = computed(() => this.routed() !== this.input());

  constructor() {
    effect((onCleanup) => {
      const [input, abort] = [this.input(), new AbortController()];
      onCleanup(() => abort.abort());
      untracked(() => this.route(input, abort.signal))
        .catch((error: Error) => abort.signal.aborted || this.editor.refusals.next(`No routes: ${error.message}`))
        .finally(() => abort.signal.aborted || this.routed.set(input));
    });
  }

  private async route({ nodes, ends, ...edges }: ReturnType<typeof inputFor>, signal: AbortSignal): Promise<void> {
    const [routes, titles] = [new Map<string, Route>(), new Map<string, Rect>()];
    // Each call places the titles for its own lines, so the commoner kind has the last word.
    const kinds = (['polyline', 'orthogonal'] as const).toSorted((a, b) => edges[a].length - edges[b].length);
    for (const edgeRouting of kinds.filter((kind) => edges[kind].length)) {
      const options = { edgeRouting, groupPadding: TITLE_PADDING, signal };
      const result = await this.layout.routeEdges(nodes, edges[edgeRouting], options);
      for (const edge of result.edges) routes.set(edge.id, edge);
      for (const { id, labelBox, ...group } of result.nodes) {
        if (labelBox) titles.set(id, { ...labelBox, ...minus(labelBox, group) });
      }
    }
    if (signal.aborted) return;
    const kept = ends.map(({ id, ...line }): [string, KeptRoute] => [
      id,
      { ends: line.ends, ...shifted(routes.get(id) ?? { points: [] }, minus(ORIGIN, line.origin)) },
    ]);
    this.found.set(new Map(kept));
    this.foundTitles.set(titles);
  }
}
