import type { Drawing } from '../../model/drawing';
import { BOTTOM, NONE, TOP } from '../../model/graph';
import { float64s } from '../../util/arrays';
import { append } from '../../util/buckets';
import { EndPositions } from '../channels/end-positions';
import { raiseTo } from '../proper-graph/extents';
import { ABOVE, BELOW, faceOf, FACINGS, WAYS } from '../proper-graph/halves';
import type { Clusters } from './clusters';
import { borderOf, poolOf } from './spans';

/** Works out the boxes of the clusters as the rows are stacked. The lanes of a pool go by the first of them. */
export class ClusterBoxes {
  /** By face of a cluster: how far it extends from the middle of its first row, and of its last. */
  private readonly along: Float64Array;
  /** By row: the clusters that begin there, and those that end there. Inner ones come first. */
  private readonly beginning = new Map<number, number[]>();
  private readonly ending = new Map<number, number[]>();

  constructor(
    private readonly positions: EndPositions,
    private readonly clusters: Clusters,
    private readonly drawing: Drawing,
  ) {
    const { proper, extents } = positions;
    const { firstRow, lastRow, home, otherHome } = clusters;
    this.along = float64s(2 * proper.graph.nodeCount);
    proper.row.forEach((row, vertex) => {
      for (const facing of row === NONE ? [] : FACINGS)
        for (const cluster of [home[vertex], otherHome[vertex]])
          this.hold(cluster, facing, row, extents.along[faceOf(vertex, facing)]);
    });
    for (const cluster of clusters.list.filter((one) => poolOf(clusters, one)[0] === one).reverse()) {
      append(this.beginning, firstRow[cluster], cluster);
      append(this.ending, lastRow[cluster], cluster);
      const face = faceOf(cluster, ABOVE);
      this.along[face] += this.paddingOf(cluster, TOP);
      if (firstRow[cluster] === lastRow[cluster]) raiseTo(this.along, face, this.leastHeightOf(cluster) / 2);
      this.hold(clusters.parent[cluster], ABOVE, firstRow[cluster], this.along[face]);
    }
  }

  /** How far the clusters that begin in a row rise above its middle. */
  riseIn(row: number): number {
    return (this.beginning.get(row) ?? []).reduce(
      (most, cluster) => Math.max(most, this.along[faceOf(cluster, ABOVE)]),
      0,
    );
  }

  /** Draws the clusters that end in a row, and tells where the lowest ends. */
  closeIn(row: number, middle: Float64Array): number {
    const { clusters, drawing, along } = this;
    let lowest = -Infinity;
    for (const cluster of this.ending.get(row) ?? []) {
      const top = middle[clusters.firstRow[cluster]] - along[faceOf(cluster, ABOVE)];
      const padded = middle[row] + along[faceOf(cluster, BELOW)] + this.paddingOf(cluster, BOTTOM);
      const height = Math.max(padded - top, this.leastHeightOf(cluster));
      for (const lane of poolOf(clusters, cluster)) {
        const [left, right] = WAYS.map((way) => this.positions.centre[borderOf(clusters, lane, way)]);
        [drawing.x[lane], drawing.y[lane], drawing.width[lane], drawing.height[lane]] = [
          left,
          top,
          right - left,
          height,
        ];
      }
      this.hold(clusters.parent[cluster], BELOW, row, top + height - middle[row]);
      lowest = Math.max(lowest, top + height);
    }
    return lowest;
  }

  /** Makes a cluster hold something in one of its rows, if that is its first or its last. */
  private hold(cluster: number, facing: number, row: number, extent: number): void {
    const { clusters } = this;
    if (cluster !== NONE && (facing === ABOVE ? clusters.firstRow : clusters.lastRow)[cluster] === row)
      raiseTo(this.along, faceOf(poolOf(clusters, cluster)[0], facing), extent);
  }

  private paddingOf(cluster: number, side: number): number {
    return poolOf(this.clusters, cluster).reduce(
      (most, lane) => Math.max(most, this.clusters.padding[lane]?.[side] ?? 0),
      0,
    );
  }

  private leastHeightOf(cluster: number): number {
    return poolOf(this.clusters, cluster).reduce(
      (most, lane) => Math.max(most, this.positions.proper.graph.height[lane]),
      0,
    );
  }
}
