import { EPSILON } from '../../geometry/rect';
import { append } from '../../util/buckets';
import { isTurn } from '../proper-graph/proper-graph';
import type { Wiring } from './end-positions';

/** Links that share one level stretch in the channel between two rows: a single one, or all from one port. */
export interface Net {
  /** In pairs, as the walks pass them. Even tips lie above the channel and odd ones below. */
  readonly tips: number[];
  left: number;
  right: number;
  /** Its turn in a first order from top to bottom. */
  turn: number;
  /** Counted from the top of the channel. */
  track: number;
}

/** The nets of each channel, by the row above it. Without `orthogonal`, only links that double back need one. */
export function netsByChannel({ rows, tips, tipX }: Wiring, orthogonal: boolean): Map<number, Net[]> {
  const { entry, row, tipVertex, linkCount, graph } = rows;
  const { start, items } = rows.tips;
  // Tips at one port are neighbours in their side's list. The first stands for them all.
  const portOf = new Int32Array(items.length);
  const portSize = new Int32Array(items.length);
  for (let side = 0; side < 2 * graph.nodeCount; side++) {
    for (let slot = start[side]; slot < start[side + 1]; slot++) {
      const tip = items[slot];
      const shares = slot > start[side] && !tips.isFree[tip] && tipX[items[slot - 1]] === tipX[tip];
      portSize[(portOf[tip] = shares ? portOf[items[slot - 1]] : tip)]++;
    }
  }
  const sharing = (tip: number): number => (tipVertex[tip] < graph.nodeCount ? portSize[portOf[tip]] : 0);

  const channels = new Map<number, Net[]>();
  const byPort = new Map<number, Net>();
  for (let link = 0; link < linkCount; link++) {
    const channel = row[tipVertex[2 * link]];
    const from = entry[link];
    const doublesBack = isTurn(rows, from ^ 1);
    const to = entry[doublesBack ? ++link : link] ^ 1;
    if (!doublesBack && (!orthogonal || Math.abs(tipX[from] - tipX[to]) < EPSILON)) continue;
    // Only links with a port in common may merge: any other shared stretch would suggest an edge that is not there.
    const hub = sharing(to) > sharing(from) ? to : from;
    let net = sharing(hub) > 1 ? byPort.get(portOf[hub]) : undefined;
    if (!net) {
      append(channels, channel, (net = { tips: [], left: Infinity, right: -Infinity, turn: 0, track: 0 }));
      if (sharing(hub) > 1) byPort.set(portOf[hub], net);
    }
    net.tips.push(from, to);
    net.left = Math.min(net.left, tipX[from], tipX[to]);
    net.right = Math.max(net.right, tipX[from], tipX[to]);
  }
  return channels;
}
