import { type GraphLayout, type LayoutInput, Layouter } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { dice } from '../cases/generate';
import { type EditFigures, median } from './figures';

const ROUNDS = 25;

/** Each round adds a leaf by `updateLayout` and another by `addNodesToLayout`, removes that one, and drags a node. */
export async function measureEdits(graph: LayoutInput): Promise<EditFigures> {
  const layouter = new Layouter(new NativeLayoutEngine());
  const roll = dice(1);
  const times: Record<string, number[]> = {};
  const timed = async (name: string, call: () => Promise<GraphLayout>): Promise<GraphLayout> => {
    const start = performance.now();
    const result = await call();
    (times[name] ??= []).push(performance.now() - start);
    return result;
  };

  let { nodes, edges } = graph;
  let layout = await layouter.calculateLayout(graph);
  await timed('anew', () => layouter.calculateLayout(graph));
  let moved = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const [first, second] = ['a', 'b'].map((name) => ({ id: `${name}${round}`, width: 100, height: 40 }));
    const edgeTo = ({ id }: { id: string }) => ({
      id,
      sourceId: graph.nodes[roll(graph.nodes.length)].id,
      targetId: id,
    });
    nodes = [...nodes, first];
    edges = [...edges, edgeTo(first)];
    const updated = await timed('update', () => layouter.updateLayout(layout, nodes, edges));
    moved +=
      layout.nodes.filter(({ x, y }, i) => updated.nodes[i].x !== x || updated.nodes[i].y !== y).length /
      layout.nodes.length;

    const more = [...edges, edgeTo(second)];
    const added = await timed('add', () => layouter.addNodesToLayout(updated, [second], more));
    const removed = await timed('remove', () => layouter.removeNodesFromLayout(added, [second.id], more));
    removed.nodes[roll(nodes.length)].x += 15;
    await timed('drag', () => layouter.addNodesToLayout(removed, [], edges));
    layout = updated;
  }
  return {
    anew: times['anew'][0],
    first: times['update'][0],
    update: median(times['update']),
    add: median(times['add']),
    remove: median(times['remove']),
    drag: median(times['drag']),
    moved: moved / ROUNDS,
  };
}
