import { rotateGraph } from '../geometry/rotate';
import type { Drawing } from '../model/drawing';
import { FRAMES, type Frame } from '../model/frame';
import type { Graph } from '../model/graph';
import type { Size } from '../model/input';
import type { Job } from '../model/job';
import { isGroup } from '../model/scene';
import { bucket } from '../util/buckets';
import { openGroups } from './open-groups';

/** A place where edges cross the top or the bottom of a closed group. */
export interface ExternalPort {
  readonly side: number;
  /** The group's port that it stands for, or `NONE`. */
  readonly port: number;
}

/** The part of an edge that lies in one level. */
export interface Section {
  readonly edge: number;
  /** At each end, a node of the level: a member by its index among the members, or after those an external port. */
  readonly nodes: readonly [number, number];
  /** At each end, the external port inside that member through which the edge goes on, if it does. */
  readonly through: readonly [ExternalPort?, ExternalPort?];
  readonly reversed: number;
  readonly hasLabel: boolean;
  /** It stops at a group that flows another way, and is its edge's only one. */
  readonly isAimed?: boolean;
  /** Grows along the edge, from the source. */
  readonly sequence: number;
}

/** What is drawn in one go: all inside a closed group, or the whole scene, down to the next closed groups. */
export interface Level {
  readonly group: number;
  /** The call as this level sees it: a group's own `direction` gives it another frame. */
  readonly job: Job;
  /** The scene's graph, rotated into that frame. */
  readonly whole: Graph;
  /** Each cluster is followed by its members. */
  readonly members: number[];
  readonly externalPorts: ExternalPort[];
  readonly sections: Section[];
  /** The members that edges reach from a level whose flow runs across this one's. */
  readonly reachedAcross: Set<number>;
}

export interface Levels {
  /** Inner ones first. */
  readonly byGroup: Map<number, Level>;
  readonly clusters: ReadonlySet<number>;
  /** By node: the closed group whose level it is in, and its index among the members there. */
  readonly owner: Int32Array;
  readonly indexOf: Int32Array;
}

/** One way to draw the levels, as far as it has come. */
export interface Attempt {
  /** By group, each in its own frame, and from the group's corner. */
  readonly drawings: Map<number, Drawing>;
  /** By closed group, as shown. */
  readonly sizes: Map<number, Size>;
  /** How far along its side each external port has come to lie. */
  readonly externalShares: Map<ExternalPort, number>;
  /** The same for the scene's ports, as shown. */
  readonly portShares: number[];
  /** By member of a tier: where its edges lead. Without them, a tier keeps the listed order. */
  readonly headings?: ReadonlyMap<number, readonly number[]>;
}

/** The levels of a scene, so far without edges. */
export function levelsOf(job: Job): Levels {
  const { scene } = job;
  const { nodeCount, nodeWishes } = scene.graph;
  const clusters = openGroups(job);
  const owner = new Int32Array(nodeCount);
  const indexOf = new Int32Array(nodeCount);
  const views = new Map<Frame, Pick<Level, 'job' | 'whole'>>();
  const byGroup = new Map<number, Level>();
  const addLevel = (group: number, frame: Frame): void => {
    const view = views.get(frame) ?? {
      job: frame === job.frame ? job : { ...job, frame },
      whole: rotateGraph(scene.graph, frame),
    };
    views.set(frame, view);
    const members: number[] = [];
    const addMember = (node: number): void => {
      [owner[node], indexOf[node]] = [group, members.push(node) - 1];
      const direction = nodeWishes[node]?.direction;
      if (clusters.has(node)) bucket(scene.members, node).forEach(addMember);
      else if (isGroup(scene, node)) addLevel(node, direction ? FRAMES[direction] : frame);
    };
    bucket(scene.members, group).forEach(addMember);
    byGroup.set(group, { group, ...view, members, externalPorts: [], sections: [], reachedAcross: new Set() });
  };
  addLevel(nodeCount, job.frame);
  return { byGroup, clusters, owner, indexOf };
}

export function levelOf({ byGroup, owner }: Levels, node: number): Level {
  return byGroup.get(owner[node]) as Level;
}
