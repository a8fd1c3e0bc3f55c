import { blankDrawing, type Drawing } from '../model/drawing';
import type { LayoutEngine } from '../model/engine';
import { blankGraph } from '../model/graph';
import type { LayoutEdge, LayoutNode } from '../model/input';
import type { Job } from '../model/job';
import type { GraphLayout, LayoutResult, LayoutWarningCode } from '../model/output';
import type { WarmOptions } from '../model/strategies';
import { isCoordinate, isSize, shown } from '../validation/problems';
import { engineFailure } from './engine-failure';

/** Calls the public method of an engine. Its warnings, if it is one of ours or wraps one, become the job's. */
export async function callEngine(
  job: Job,
  engine: LayoutEngine,
  nodes: readonly LayoutNode[],
  edges: readonly LayoutEdge[],
  more?: WarmOptions,
): Promise<LayoutResult> {
  const options = {
    ...job.options,
    ...more,
    ...(job.signal && { signal: job.signal }),
  };
  try {
    // Copies, so that an engine that writes on its input cannot change the caller's.
    const result = await engine.calculateLayout({
      nodes: nodes.map((node) => ({ ...node })),
      edges: edges.map((edge) => ({ ...edge })),
      options,
    });
    adoptWarnings(job, result);
    return result;
  } catch (cause) {
    throw engineFailure(job, cause);
  }
}

/** Those about pins, routes and labels are left out: the core judges these again on the finished drawing. */
const ENGINES_WARNINGS: readonly LayoutWarningCode[] = ['engine-fallback', 'option-ignored', 'option-conflict'];

function adoptWarnings(job: Job, result: LayoutResult | null): void {
  const { warnings } = (result ?? {}) as Partial<GraphLayout>;
  for (const warning of Array.isArray(warnings) ? warnings : []) {
    const isNews = !job.warnings.some(({ message }) => message === warning?.message);
    if (isNews && ENGINES_WARNINGS.includes(warning?.code)) job.warnings.push(warning);
  }
}

/** Checks and copies what an engine returned. Routes are only read here; whether they are sound is judged later. */
export function readResult(
  job: Job,
  result: LayoutResult,
  nodes: readonly LayoutNode[],
  edges: readonly LayoutEdge[],
): Drawing {
  const byId = <Item extends { id: string }>(list?: Item[]): Map<string, Item> =>
    new Map(Array.isArray(list) ? list.map((item) => [item?.id, item]) : []);
  const [placed, routed] = [byId(result?.nodes), byId(result?.edges)];
  const drawing = blankDrawing(blankGraph(nodes.length, edges.length));
  nodes.forEach(({ id, width, height }, node) => {
    const box = placed.get(id);
    if (!box || !isCoordinate(box.x) || !isCoordinate(box.y)) {
      const got = box ? `the position ${shown(box.x)}, ${shown(box.y)}` : 'no position';
      throw engineFailure(
        job,
        new Error(`It returned ${got} for the node ${shown(id)}, where finite x and y were expected`),
      );
    }
    drawing.x[node] = box.x;
    drawing.y[node] = box.y;
    drawing.width[node] = isSize(box.width) ? Math.max(box.width, width) : width;
    drawing.height[node] = isSize(box.height) ? Math.max(box.height, height) : height;
  });
  edges.forEach(({ id, label: size }, edge) => {
    const { points, label } = routed.get(id) ?? {};
    if (!Array.isArray(points) || points.length < 2 || !points.every((at) => isCoordinate(at?.x) && isCoordinate(at.y)))
      return;
    drawing.routes[edge] = points.map(({ x, y }) => ({ x, y }));
    if (!size || !label || !isCoordinate(label.x) || !isCoordinate(label.y)) return;
    drawing.labels[edge] = { x: label.x, y: label.y, width: size.width, height: size.height };
  });
  return drawing;
}
