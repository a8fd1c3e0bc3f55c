import type { Graph } from '../model/graph';
import type { LayoutNode, NodeLayoutOptions, PortSide } from '../model/input';
import { SIDE_NAMES } from '../model/scene';
import type { Given, NodeWishes } from '../model/wishes';
import type { Complain } from './read-nodes';
import { NODE_ID, readByRules, type Rule } from './rules';
import { NODE_RULES } from './wish-rules';

/** Checks the `layoutOptions` of the nodes, and writes them into `graph`. */
export function readNodeWishes(
  nodes: readonly LayoutNode[],
  numberOf: ReadonlyMap<string, number>,
  graph: Graph,
  complain: Complain,
): void {
  for (let node = 0; node < nodes.length; node++) {
    const options = nodes[node]?.layoutOptions;
    if (options == null) continue;
    const { label, ...others } = readWishes<NodeLayoutOptions>(options, NODE_RULES, node, complain);
    const wishes: NodeWishes = (graph.nodeWishes[node] = others);
    if (label)
      wishes.label = { width: label.width, height: label.height, side: SIDE_NAMES.indexOf(label.side as PortSide) };
    if (wishes.sameLayerAs !== undefined && !numberOf.has(wishes.sameLayerAs))
      complain(node, '.layoutOptions.sameLayerAs', NODE_ID[0], wishes.sameLayerAs);
  }
}

/** The valid `layoutOptions` of the node or edge at `index`. */
export function readWishes<Options>(
  options: unknown,
  rules: Record<keyof Options, Rule>,
  index: number,
  complain: Complain,
): Given<Options> {
  return readByRules(options, rules, (field, expected, actual) =>
    complain(index, `.layoutOptions${field}`, expected, actual),
  );
}
