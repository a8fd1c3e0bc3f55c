import type { GraphLayout, LayoutInput } from 'ngx-autolayout/core';
import { checkLayout } from '../checks/check-layout';
import { violation, type LayoutViolation } from '../checks/violation';

/** Ids that trip code which keeps them as object keys, or joins them into text. */
const AWKWARD_IDS = ['', '__proto__', 'constructor', 'root', '1', '0', 'a b', 'a:b', 'a->b', '"', '\u0001', '图😀'];

/**
 * Checks all guarantees on one input, with a `Layouter` or a `LayoutService`. Beyond `checkLayout`, it lays
 * the graph out again beside a copy with awkward ids, and compares. Rejects if the first layout does.
 */
export async function verifyLayout(
  layouter: { calculateLayout(input: LayoutInput): Promise<GraphLayout> },
  input: LayoutInput,
): Promise<LayoutViolation[]> {
  const before = snapshot(input);
  const layout = await layouter.calculateLayout(input);
  if (snapshot(input) !== before) return [violation('input-changed', [], 'the layout changed its input')];
  const found = checkLayout(input, layout);
  const drawn = snapshot(layout);

  const renamed = withAwkwardIds(input);
  const [renamedProblem, again] = await Promise.all([
    layouter.calculateLayout(renamed).then((result) => checkLayout(renamed, result)[0]?.message, String),
    layouter.calculateLayout(input).then(snapshot, String),
  ]);
  if (renamedProblem !== undefined && !found.length) {
    found.push(violation('id-sensitive', [], `with other ids: ${renamedProblem}`));
  }
  if (again !== drawn) found.push(violation('not-repeatable', [], 'the same input gave another layout'));
  return found;
}

/** Leaves out `data`, which must not even be read, and may be circular. */
function snapshot({ nodes, edges, options }: LayoutInput): string {
  const bare = (item: object): object => ({ ...item, data: undefined });
  return JSON.stringify([nodes.map(bare), edges.map(bare), options]);
}

function withAwkwardIds({ nodes, edges, options }: LayoutInput): LayoutInput {
  const awkward = (index: number): string => AWKWARD_IDS[index] ?? `#${index}`;
  const names = new Map(nodes.map(({ id }, i) => [id, awkward(i)]));
  const rename = (id: string | null | undefined): string | undefined => (id == null ? undefined : names.get(id));
  return {
    nodes: nodes.map((node, i) => ({
      ...node,
      id: awkward(i),
      parentId: rename(node.parentId),
      layoutOptions: node.layoutOptions && {
        ...node.layoutOptions,
        sameLayerAs: rename(node.layoutOptions.sameLayerAs),
      },
    })),
    edges: edges.map((edge, i) => ({
      ...edge,
      id: awkward(i),
      sourceId: rename(edge.sourceId)!,
      targetId: rename(edge.targetId)!,
    })),
    options: { ...options, anchorId: rename(options?.anchorId) },
  };
}
