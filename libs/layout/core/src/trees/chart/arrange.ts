import { LEAST_JOG } from '../../graph/trunks';
import type { Size } from '../../model/input';
import type { LayerTask } from '../../model/tasks';
import type { Branch } from './branches';
import { channelUnder, headroomOf, stackGap, type Family, type Slot } from './plan-stacks';
import { boxOver, shiftSilhouette, sideBySide, type Silhouette } from './silhouette';
import { ARROW_ROOM, lineOf } from './stubs';

/** Where a branch hangs, measured from the middle of its parent's top. */
export interface Place {
  x: number;
  y: number;
  /** The top of the channel that holds its family's bus. */
  channel: number;
  /** In a stack: the line that its edge comes down, and where along it that edge turns off. */
  spine?: number;
  fork: number;
  /** Its edge comes in at the side. */
  isBeside?: boolean;
  /** Its spine lies under the parent's corner. */
  isIndented?: boolean;
  /** The room that all branches in its row need around the tops of their nodes. */
  readonly row: Row;
}

interface Row {
  above: number;
  below: number;
  next?: Row;
}

/** A chart with every branch in its place. The places of roots are absolute. */
export interface Arrangement extends Size {
  readonly families: ReadonlyMap<Branch, Family>;
  readonly places: ReadonlyMap<Branch, Place>;
}

/** Places every branch under its parent, from the leaves up: first the assistants, then the row of children and stacks. */
export function arrange(
  task: LayerTask,
  branches: readonly Branch[],
  families: ReadonlyMap<Branch, Family>,
): Arrangement {
  const { graph, settings } = task;
  const places = new Map<Branch, Place>();
  const silhouettes = new Map<Branch, Silhouette>();
  const placeOf = (branch: Branch): Place => places.get(branch) as Place;
  const silhouetteOf = (branch: Branch): Silhouette => silhouettes.get(branch) as Silhouette;
  const slotsOf = (branch: Branch): Slot[] => (families.get(branch) as Family).slots;
  const spineGap = Math.max(settings.nodeSpacing / 2, ARROW_ROOM);

  // Cousins share a row, unless a stack or an assistant lies between them and their common ancestor.
  const join = (branch: Branch, row: Row = { above: 0, below: 0 }): void => {
    row.above = Math.max(row.above, branch.above);
    row.below = Math.max(row.below, branch.below);
    places.set(branch, { x: 0, y: 0, channel: 0, fork: 0, row });
  };
  for (const branch of branches) {
    if (!places.has(branch)) join(branch);
    const over = branch.assistants.length ? ({ next: undefined } as Partial<Row>) : placeOf(branch).row;
    for (const { members, columns } of slotsOf(branch))
      if (!columns) join(members[0], (over.next ??= { above: 0, below: 0 }));
  }

  /** Deals the members of a stack to the shorter column, so that they follow each other down the spine. */
  const stackUp = ({ members, columns }: Slot): Silhouette => {
    const headroom = members.reduce((most, member) => Math.max(most, headroomOf(task, member)), 0);
    const gap = stackGap(settings) + headroom;
    let [left, right, minX, maxX, wasLevel] = [-gap, -gap, 0, 0, true];
    for (const member of members) {
      if (columns > 1 && !wasLevel && Math.abs(left - right) < member.below) left = right = Math.max(left, right);
      wasLevel = left === right;
      const [place, own] = [placeOf(member), silhouetteOf(member)];
      const isLeft = columns > 1 && left <= right;
      place.x = isLeft ? -spineGap - own.maxX : spineGap - own.minX;
      place.y = (isLeft ? left : right) + gap;
      place.isBeside = !headroom;
      place.fork = place.y + (headroom ? -headroom : graph.height[member.node] / 2);
      // The first of a column hangs straight from the bus.
      if (!headroom || place.y) place.spine = 0;
      if (isLeft) [left, minX] = [place.y + own.height, Math.min(minX, place.x + own.minX)];
      else [right, maxX] = [place.y + own.height, Math.max(maxX, place.x + own.maxX)];
    }
    return boxOver(minX, maxX, Math.max(left, right));
  };

  /** Sets slots in a row under the channel that starts at `top`. Tells how to shape the channel and the row. */
  const hang = (parent: Branch, slots: readonly Slot[], top: number): { row: Silhouette; channel: number } => {
    const { row, x } = sideBySide(
      slots.map((slot) => (slot.columns ? stackUp(slot) : silhouetteOf(slot.members[0]))),
      settings.nodeSpacing,
    );
    let axis = (x[0] + x[x.length - 1]) / 2;
    // A lone column is indented under its parent, like a list.
    const isIndented = slots.length === 1 && slots[0].columns === 1 && !parent.assistants.length;
    if (isIndented) axis = Math.max(graph.width[parent.node] / 2 - spineGap, 0);
    const miss = slots
      .map(
        ({ members: [first], columns }, index) =>
          x[index] - axis + (columns ? 0 : lineOf(first.entry)) - lineOf(first.exit),
      )
      .find((by) => Math.abs(by) < LEAST_JOG);
    if (slots[0].members !== parent.assistants) axis += miss ?? 0;
    shiftSilhouette(row, -axis);

    const members = slots.flatMap((slot) => slot.members);
    const channel =
      channelUnder(parent, settings) + members.reduce((most, member) => Math.max(most, placeOf(member).row.above), 0);
    slots.forEach((slot, index) => {
      for (const place of slot.members.map(placeOf)) {
        place.x += x[index] - axis;
        place.y += top + channel;
        place.fork += top + channel;
        place.channel = top;
        place.isIndented = isIndented && place.spine === 0;
        if (place.spine === 0) place.spine = x[index] - axis;
      }
    });
    return { row, channel };
  };

  for (let index = branches.length - 1; index >= 0; index--) {
    const branch = branches[index];
    const { assistants, exits } = branch;
    const { below } = placeOf(branch).row;
    const tiers: ReturnType<typeof hang>[] = [];
    let top = below;
    for (const slots of [
      assistants.length ? [{ members: assistants, columns: Math.min(assistants.length, 2) }] : [],
      slotsOf(branch),
    ]) {
      if (!slots.length) continue;
      const tier = hang(branch, slots, top);
      top += tier.channel + tier.row.height;
      tiers.push(tier);
    }
    let under: Silhouette | undefined;
    for (const { row, channel } of tiers.reverse()) {
      const tier = under ? boxOver(row.minX, row.maxX, row.height, under) : row;
      under = boxOver(
        Math.min(tier.left.x, exits[0], 0),
        Math.max(tier.right.x, exits[exits.length - 1], 0),
        channel,
        tier,
      );
    }
    silhouettes.set(branch, boxOver(branch.minX, branch.maxX, below, under));
  }

  // Trees stand side by side. The far side of a mind map comes right after its near side.
  let [free, top, bottom] = [0, 0, 0];
  branches.forEach((root, index) => {
    if (root.parent || root.way < 0) return;
    const twin = branches[index + 1]?.node === root.node ? branches[index + 1] : root;
    const [near, far] = [silhouetteOf(root), silhouetteOf(twin)];
    placeOf(root).x = placeOf(twin).x = free - Math.min(near.minX, far.minX);
    free = placeOf(root).x + Math.max(near.maxX, far.maxX) + settings.nodeSpacing;
    bottom = Math.max(bottom, near.height);
    if (twin === root) return;
    placeOf(twin).y = -graph.height[root.node];
    top = Math.min(top, graph.height[root.node] - far.height);
  });
  return { families, places, width: free - settings.nodeSpacing, height: bottom - top };
}
