import type { Size } from '../../model/input';
import type { LayerTask } from '../../model/tasks';
import type { Branch } from './branches';
import { hang, type Draft } from './hang';
import { placesInRows, type Place } from './places';
import type { Family, Slot } from './plan-stacks';
import { boxOver, type Silhouette } from './silhouette';

/** A chart with every branch in its place. The lists are by branch, and the places of roots are absolute. */
export interface Arrangement extends Size {
  readonly families: readonly Family[];
  readonly places: readonly Place[];
}

/** Places every branch under its parent, from the leaves up. */
export function arrange(task: LayerTask, branches: readonly Branch[], families: readonly Family[]): Arrangement {
  const places = placesInRows(branches, families);
  const draft: Draft = { task, places, silhouettes: new Array(branches.length) };
  for (let index = branches.length - 1; index >= 0; index--)
    draft.silhouettes[index] = arrangeFamily(draft, branches[index], families[index].slots);
  return { families, places, ...placeRoots(draft, branches) };
}

/** Under a node come its assistants, on a spine that is the trunk itself, and then the row of its children. */
function arrangeFamily(draft: Draft, branch: Branch, slots: readonly Slot[]): Silhouette {
  const { assistants, exits } = branch;
  const { below } = draft.places[branch.index].row;
  const withChannel = (channel: number, row: Silhouette): Silhouette =>
    boxOver(Math.min(row.left.x, exits[0], 0), Math.max(row.right.x, exits[exits.length - 1], 0), channel, row);
  const aside = assistants.length
    ? hang(draft, branch, [{ members: assistants, columns: Math.min(assistants.length, 2) }], below)
    : undefined;
  let under: Silhouette | undefined;
  if (slots.length) {
    const { channel, row } = hang(draft, branch, slots, aside ? below + aside.channel + aside.row.height : below);
    under = withChannel(channel, row);
  }
  if (aside) under = withChannel(aside.channel, boxOver(aside.row.minX, aside.row.maxX, aside.row.height, under));
  return boxOver(branch.minX, branch.maxX, below, under);
}

/** Trees stand side by side. The far side of a mind map, which is listed right after its near side, shares its root. */
function placeRoots({ task: { graph, settings }, places, silhouettes }: Draft, branches: readonly Branch[]): Size {
  let [free, top, bottom] = [0, 0, 0];
  for (const { index, node, parent, way } of branches) {
    if (parent) break;
    if (way < 0) continue;
    const twin = branches[index + 1]?.node === node ? index + 1 : index;
    const [near, far] = [silhouettes[index], silhouettes[twin]];
    places[index].x = places[twin].x = free - Math.min(near.minX, far.minX);
    free = places[index].x + Math.max(near.maxX, far.maxX) + settings.nodeSpacing;
    bottom = Math.max(bottom, near.height);
    if (twin === index) continue;
    places[twin].y = -graph.height[node];
    top = Math.min(top, graph.height[node] - far.height);
  }
  return { width: free - settings.nodeSpacing, height: bottom - top };
}
