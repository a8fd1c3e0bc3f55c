import { withEdgeLabel, withEndLabel, withoutDirection } from '../../model/items';
import type { GraphEdge } from '../../model/work';
import { present } from '../json/json-fields';
import { type DotEdge, type DotGraph, type DotNode, type DotValue, isTrue, numberOf, stylesOf } from './dot-graph';
import { plainLabel } from './dot-label';
import { type Context, type ReadNode, addPort } from './dot-nodes';
import type { Cluster } from './dot-subgraphs';

/** `nodes` is by index, and gets the ports that the edges name. */
export function readEdges(
  dot: DotGraph,
  nodes: readonly ReadNode[],
  clusters: readonly Cluster[],
  context: Context,
): GraphEdge[] {
  const clusterNamed = new Map(clusters.map((cluster) => [cluster.subgraph.name, cluster]));

  /** An edge ends on the cluster that `lhead` or `ltail` names, if that holds this end and not the other. */
  const endOf = (
    node: DotNode,
    other: DotNode,
    clip: DotValue | undefined,
    port: DotValue | undefined,
    leaving: boolean,
  ) => {
    const cluster = clip && clusterNamed.get(clip.text);
    if (cluster?.subgraph.nodes.has(node) && !cluster.subgraph.nodes.has(other)) return { id: cluster.group.id };
    if (clip?.text) context.leftOut.add('Clusters that an edge cannot end on', clip.text);
    return { id: node.name, port: port && addPort(nodes[node.index], port.text, leaving, context) };
  };

  return dot.edges.map((each, index) => {
    const { tail, head, attributes } = each;
    const arrows = arrowsOf(each, dot.directed);
    const forward = arrows !== 'back';
    const names = {
      T: tail.name,
      H: head.name,
      E: tail.name + (dot.directed ? '->' : '--') + head.name,
      G: context.graphName,
    };
    const ends = [
      {
        ...endOf(tail, head, attributes.ltail, attributes.tailport, forward),
        label: plainLabel(attributes.taillabel, names),
      },
      {
        ...endOf(head, tail, attributes.lhead, attributes.headport, !forward),
        label: plainLabel(attributes.headlabel, names),
      },
    ];
    const [source, target] = forward ? ends : ends.reverse();

    let edge: GraphEdge = present({
      id: `e${index + 1}`,
      sourceId: source.id,
      targetId: target.id,
      sourcePort: source.port,
      targetPort: target.port,
      ...wishesAndStyle(each),
    });
    const label = [attributes.label, attributes.xlabel].map((value) => plainLabel(value, names)).filter(Boolean);
    if (label.length) edge = withEdgeLabel(edge, label.join('\n'));
    edge = withEndLabel(withEndLabel(edge, 'sourceLabel', source.label), 'targetLabel', target.label);
    if (arrows === 'both') return { ...edge, type: 'bidirectional' };
    if (arrows !== 'none') return edge;
    // In a directed graph an edge without arrows still says which end comes first.
    return dot.directed ? { ...edge, data: { ...edge.data, undirected: true } } : withoutDirection(edge);
  });
}

function arrowsOf({ attributes }: DotEdge, directed: boolean): string {
  const dir = attributes.dir?.text || (directed ? 'forward' : 'none');
  return dir === 'forward' && attributes.arrowhead?.text === 'none' ? 'none' : dir;
}

function wishesAndStyle({ attributes }: DotEdge): Pick<GraphEdge, 'layoutOptions' | 'data'> {
  const minLength = numberOf(attributes.minlen);
  const layoutOptions = present({
    weight: numberOf(attributes.weight),
    minLength: minLength && Math.floor(minLength),
    constraint: attributes.constraint?.text && !isTrue(attributes.constraint) ? false : undefined,
  });
  const styles = stylesOf(attributes);
  const data = present({
    invisible: styles.some((style) => style.startsWith('invis')) || undefined,
    dashed: styles.includes('dashed') || styles.includes('dotted') || undefined,
  });
  return { ...(Object.keys(layoutOptions).length && { layoutOptions }), ...(Object.keys(data).length && { data }) };
}
