import { EPSILON } from '../../geometry/rect';
import { int32s } from '../../util/arrays';
import { append } from '../../util/buckets';
import { otherHalf, upperHalf } from '../proper-graph/halves';
import { isUTurn } from '../proper-graph/proper-graph';
import { EndPositions } from './end-positions';

/** Segments that share one track in the channel between two rows: a single one, or all from one port. */
export interface Bus {
  /** In pairs, as the walks pass them. */
  readonly halves: number[];
  left: number;
  right: number;
  /** Which way it takes its segments, as `tracks.ts` numbers the ways. */
  heading: number;
  /** Counted from the top of the channel. */
  track: number;
}

/** The buses of each channel, by the row above it. Without `orthogonal`, only segments that double back need one. */
export function busesByChannel({ proper, ends, halfX, sides }: EndPositions, orthogonal: boolean): Map<number, Bus[]> {
  const { entry, row, halfVertex, segmentCount, graph } = proper;
  const { start, items } = proper.halves;
  // Tips at one port are neighbours in their face's list. The first stands for them all.
  const portOf = int32s(items.length);
  const portSize = int32s(items.length);
  for (let face = 0; face < 2 * graph.nodeCount; face++) {
    for (let slot = start[face]; slot < start[face + 1]; slot++) {
      const half = items[slot];
      const shares = slot > start[face] && !ends.isFree[half] && halfX[items[slot - 1]] === halfX[half];
      portSize[(portOf[half] = shares ? portOf[items[slot - 1]] : half)]++;
    }
  }
  const sharing = (half: number): number => (halfVertex[half] < graph.nodeCount ? portSize[portOf[half]] : 0);

  const channels = new Map<number, Bus[]>();
  const byPort = new Map<number, Bus>();
  for (let segment = 0; segment < segmentCount; segment++) {
    const channel = row[halfVertex[upperHalf(segment)]];
    const from = entry[segment];
    const doublesBack = isUTurn(proper, otherHalf(from));
    const to = otherHalf(entry[doublesBack ? ++segment : segment]);
    if (doublesBack && sides.flat.has(from)) continue;
    if (!doublesBack && (!orthogonal || Math.abs(halfX[from] - halfX[to]) < EPSILON)) continue;
    // Only segments with a port in common may merge: any other shared line would suggest an edge that is not there.
    const hub = sharing(to) > sharing(from) ? to : from;
    let bus = sharing(hub) > 1 ? byPort.get(portOf[hub]) : undefined;
    if (!bus) {
      append(channels, channel, (bus = { halves: [], left: Infinity, right: -Infinity, heading: 0, track: 0 }));
      if (sharing(hub) > 1) byPort.set(portOf[hub], bus);
    }
    bus.halves.push(from, to);
    bus.left = Math.min(bus.left, halfX[from], halfX[to]);
    bus.right = Math.max(bus.right, halfX[from], halfX[to]);
  }
  return channels;
}
