import { LEAST_JOG } from '../../graph/trunks';
import type { Settings } from '../../model/settings';
import type { LayerTask } from '../../model/tasks';
import type { Branch } from './branches';
import type { Place } from './places';
import { channelUnder, headroomOf, stackGap, type Slot } from './plan-stacks';
import { boxOver, shiftSilhouette, sideBySide, type Silhouette } from './silhouette';
import { ARROW_ROOM, lineOf } from './stubs';

/** A chart while it is arranged. The lists are by branch. */
export interface Draft {
  readonly task: LayerTask;
  readonly places: readonly Place[];
  readonly silhouettes: Silhouette[];
}

/** Branches side by side under a parent, and the height of the channel over them. */
export interface Tier {
  readonly row: Silhouette;
  readonly channel: number;
}

const spineGap = ({ nodeSpacing }: Settings): number => Math.max(nodeSpacing / 2, ARROW_ROOM);

/** Sets slots in a row, centred on their parent, under a channel that starts at `top`. */
export function hang(draft: Draft, parent: Branch, slots: readonly Slot[], top: number): Tier {
  const { task, places, silhouettes } = draft;
  const { graph, settings } = task;
  const subtrees = slots.map((slot) => (slot.columns ? stackUp(draft, slot) : silhouettes[slot.members[0].index]));
  const { row, x } = sideBySide(subtrees, settings.nodeSpacing);
  // A lone column is indented under its parent, like a list.
  const isIndented = slots.length === 1 && slots[0].columns === 1 && !parent.assistants.length;
  let axis = isIndented ? Math.max(graph.width[parent.node] / 2 - spineGap(settings), 0) : (x[0] + x[x.length - 1]) / 2;
  let above = 0;
  slots.forEach(({ members, columns }, slot) => {
    const [{ entry, exit }] = members;
    const jog = x[slot] + (columns ? 0 : lineOf(entry)) - axis - (parent.assistants.length ? 0 : lineOf(exit));
    if (Math.abs(jog) < LEAST_JOG) axis += jog;
    for (const member of members) above = Math.max(above, places[member.index].row.above);
  });
  shiftSilhouette(row, -axis);

  const channel = channelUnder(parent, settings) + above;
  slots.forEach(({ members }, slot) => {
    for (const { index } of members) {
      const place = places[index];
      place.x += x[slot] - axis;
      place.y += top + channel;
      place.fork += top + channel;
      place.channel = top;
      if (place.spine === undefined) continue;
      place.spine += x[slot] - axis;
      place.isIndented = isIndented;
    }
  });
  return { row, channel };
}

/** Deals each member of a stack to the shorter column, so that they follow each other down the spine. */
function stackUp({ task, places, silhouettes }: Draft, { members, columns }: Slot): Silhouette {
  const { graph, settings } = task;
  const headroom = members.reduce((most, member) => Math.max(most, headroomOf(task, member)), 0);
  const gap = stackGap(settings) + headroom;
  let [left, right, minX, maxX, wasLevel] = [-gap, -gap, 0, 0, true];
  for (const { index, node, below } of members) {
    // Columns that end less than a node apart go on level.
    if (columns > 1 && !wasLevel && Math.abs(left - right) < below) left = right = Math.max(left, right);
    wasLevel = left === right;
    const [place, own] = [places[index], silhouettes[index]];
    const isLeft = columns > 1 && left <= right;
    place.x = isLeft ? -spineGap(settings) - own.maxX : spineGap(settings) - own.minX;
    place.y = (isLeft ? left : right) + gap;
    place.isBeside = !headroom;
    place.fork = place.y + (headroom ? -headroom : graph.height[node] / 2);
    // Entered from above, the first of a column hangs straight from the bus.
    if (!headroom || place.y) place.spine = 0;
    if (isLeft) left = place.y + own.height;
    else right = place.y + own.height;
    minX = Math.min(minX, place.x + own.minX);
    maxX = Math.max(maxX, place.x + own.maxX);
  }
  return boxOver(minX, maxX, Math.max(left, right));
}
