import { isTarget, otherEnd } from '../../model/ends';
import { BOTTOM, graphWith, NONE, TOP } from '../../model/graph';
import { avoidsNodes } from '../../model/settings';
import { isShaped } from '../../model/wishes';
import { ABOVE, facingOf } from './halves';
import { degreeOf, faceAt, halfOfEnd, isAgainstFlow, NODE, type ProperGraph } from './proper-graph';

/**
 * Ties ends to the middle of their face, as if to a port: at the tips of shapes, beside captions, and where `mergeEdges`
 * joins them. The argument is used up.
 */
export function withCentredEnds(proper: ProperGraph): ProperGraph {
  const { graph, settings, halfEnd, kind } = proper;
  const usesTips = avoidsNodes(settings) && graph.nodeWishes.length > 0;
  if (!usesTips && !settings.mergeEdges) return proper;
  const fanAt = (half: number): number => degreeOf(proper, faceAt(proper, half));
  // An edge in a trunk at both ends would seem to join the other nodes of the two, so it takes only the larger.
  const joinsTrunk = (half: number, end: number): boolean => {
    const lead = fanAt(half) - fanAt(halfOfEnd(proper, otherEnd(end)));
    return !isAgainstFlow(proper, half) && fanAt(half) > 1 && (isTarget(end) ? lead > 0 : lead >= 0);
  };
  const endSide = graph.endSide.slice();
  const endShare = graph.endShare.slice();
  halfEnd.forEach((end, half) => {
    if (end === NONE || endSide[end] !== NONE || kind[graph.endNode[end]] !== NODE) return;
    const node = graph.endNode[end];
    const side = facingOf(half) === ABOVE ? TOP : BOTTOM;
    const isAtTip = usesTips && isShaped(graph, node);
    const passesCaption = usesTips && graph.nodeWishes[node]?.label?.side === side && !isAgainstFlow(proper, half);
    if (!isAtTip && !passesCaption && !(settings.mergeEdges && joinsTrunk(half, end))) return;
    endSide[end] = side;
    endShare[end] = 0.5;
  });
  return Object.assign(proper, { graph: graphWith(graph, { endSide, endShare }) });
}
