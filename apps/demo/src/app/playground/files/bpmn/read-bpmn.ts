import type { LayoutDirection } from 'ngx-autolayout';
import { counted } from '../../../shared/ui/count';
import { centreOf, holds } from '../../model/boxes';
import { withWishes } from '../../model/items';
import type { GraphEdge } from '../../model/work';
import type { Loaded } from '../../playground-store';
import { LeftOut } from '../left-out';
import { authorsDrawing } from './authors-drawing';
import { edgesOf } from './bpmn-edges';
import { nodeOf, withBoundaryEvents } from './bpmn-nodes';
import { is } from './elements';
import { type BpmnDiagram, parseBpmn } from './parse-bpmn';
import { type Part, type Parts, partsOf } from './parts';

/** Reads the main diagram of a BPMN 2.0 file as a graph with lanes, shapes and captions. */
export async function readBpmn(xml: string): Promise<Loaded> {
  const diagram = await parseBpmn(xml);
  const found = partsOf(diagram);
  const parts = [...found.parts.values()];
  const edges = edgesOf(found);
  const partners = partnersOf(found, edges);
  putInLanes(found, partners, diagram);

  const upright = parts.some(
    ({ kind, element }) => kind === 'lane' && diagram.drawn.get(element.id)?.isHorizontal === false,
  );
  const direction: LayoutDirection = upright ? 'DOWN' : 'RIGHT';
  const events = parts.filter(({ kind }) => kind === 'boundary');
  const nodes = parts.flatMap((part) => {
    if (part.kind === 'boundary') return [];
    const { id } = part.element;
    const attached = events.filter(({ parentId }) => parentId === id);
    const node = withBoundaryEvents(nodeOf(part, diagram.drawn.get(id)), attached, upright ? 'right' : 'bottom');
    const partner = partners.get(part);
    return partner?.kind === 'step' && partner.parentId === part.parentId
      ? withWishes(node, { sameLayerAs: partner.element.id })
      : node;
  });
  const graph = { nodes, edges };
  return {
    graph,
    options: { algorithm: 'layered', direction, nodeSpacing: 44, layerSpacing: 50 },
    bpmn: { xml, authors: authorsDrawing(graph, diagram) ?? null, showsAuthors: false },
    notes: notesOn(diagram),
  };
}

/** For each note, the first part that it is tied to. */
function partnersOf({ parts }: Parts, edges: readonly GraphEdge[]): Map<Part, Part> {
  const partners = new Map<Part, Part>();
  for (const { sourceId, targetId } of edges) {
    const ends = [parts.get(sourceId)!, parts.get(targetId)!];
    const [note, other] = ends[0].kind === 'note' ? ends : ends.reverse();
    if (note.kind === 'note' && other.kind !== 'note' && !partners.has(note)) partners.set(note, other);
  }
  return partners;
}

/** Lanes do not list notes, and some tools list nothing. A note joins its partner; the rest go where they were drawn. */
function putInLanes({ parts }: Parts, partners: ReadonlyMap<Part, Part>, { drawn }: BpmnDiagram): void {
  const lanes = [...parts.values()].filter(({ kind }) => kind === 'lane');
  for (const part of parts.values()) {
    if (part.kind === 'lane' || part.kind === 'boundary') continue;
    const box = drawn.get(part.element.id)?.bounds;
    // Lanes are listed before their own, so one pass goes all the way in.
    for (const { element, parentId } of lanes) {
      const lane = drawn.get(element.id)?.bounds;
      const within = box && lane && holds(lane, centreOf(box));
      if (parentId === part.parentId && within) part.parentId = element.id;
    }
    const firstLane = (): Part | undefined =>
      lanes.find(({ parentId }) => parentId !== undefined && parentId === part.parentId);
    for (let lane = firstLane(); lane; lane = firstLane()) part.parentId = lane.element.id;
  }
  for (const [note, partner] of partners) if (partner.kind !== 'lane') note.parentId = partner.parentId;
}

function notesOn({ diagramCount, index, drawn, warnings }: BpmnDiagram): string[] {
  const leftOut = new LeftOut();
  const others = diagramCount - (index < 0 ? 0 : 1);
  const groups = [...drawn.values()].filter(({ bpmnElement }) => is(bpmnElement!, 'Group')).length;
  if (others) leftOut.add('Not shown, but kept in the export', counted(others, 'further diagram'));
  if (groups) leftOut.add('Not shown, but kept in the export', counted(groups, 'group'));
  const notes = leftOut.notes().notes ?? [];
  const more = warnings.length > 1 ? `, and ${counted(warnings.length - 1, 'other fault')}` : '';
  return warnings.length ? [...notes, `Passed over, but kept in the export: ${warnings[0]}${more}.`] : notes;
}
