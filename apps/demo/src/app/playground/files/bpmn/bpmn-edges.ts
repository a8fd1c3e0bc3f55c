import { withEdgeLabel, withEndLabel, withWishes } from '../../model/items';
import type { GraphEdge } from '../../model/work';
import { present } from '../json/json-fields';
import { EVENT_SIZE, captionOf } from './bpmn-nodes';
import { type BpmnElement, is } from './elements';
import type { Parts } from './parts';

/** Only sequence flows decide the order. Messages and associations are routed between what those have placed. */
export function edgesOf({ parts, connections }: Parts): GraphEdge[] {
  const flows = new Map(connections.map((connection) => [connection.element, connection]));
  const captioned = new Set<string>();
  const endOf = (element: BpmnElement): { id: string; port?: string } | undefined => {
    const part = parts.get(element.id);
    if (part?.kind !== 'boundary') return part && { id: element.id };
    return parts.has(part.parentId!) ? { id: part.parentId!, port: element.id } : undefined;
  };

  return connections.flatMap(({ element, source, target }): GraphEdge | [] => {
    // An annotation may be tied to a flow, where no edge can end. An unseen one to the flow's source keeps it near.
    const [from, to] = [source, target].map((end) => endOf(flows.get(end)?.source ?? end));
    if (!from || !to) return [];
    let edge: GraphEdge = present({
      id: element.id,
      sourceId: from.id,
      sourcePort: from.port,
      targetId: to.id,
      targetPort: to.port,
    });
    if (!is(element, 'SequenceFlow')) {
      const undirected = is(element, 'Association') && element.associationDirection !== 'One';
      const data = present({
        dashed: true,
        undirected: undirected || undefined,
        invisible: flows.has(source) || flows.has(target) || undefined,
      });
      edge = withWishes({ ...edge, data }, { constraint: false });
    }
    // A port has no caption, so a boundary event's name stands at the start of its first edge.
    if (from.port && parts.has(source.id) && !captioned.has(from.port)) {
      captioned.add(from.port);
      edge = withEventCaption(edge, captionOf(source));
    }
    return captionOf(element) ? withEdgeLabel(edge, captionOf(element)) : edge;
  });
}

/** The layout takes a port for a point, so the room for the text has a margin that keeps it off the event's circle. */
function withEventCaption(edge: GraphEdge, caption: string): GraphEdge {
  const labelled = withEndLabel(edge, 'sourceLabel', caption);
  const size = labelled.layoutOptions?.sourceLabel;
  return size ? withWishes(labelled, { sourceLabel: { ...size, width: size.width + EVENT_SIZE } }) : labelled;
}
