import { endOf, SOURCE, TARGET } from '../model/ends';
import { append } from '../util/buckets';
import { levelOf, type Attempt, type Level, type Levels } from './levels';

/** A group that lies across the flow around it, with edges from outside to several members. Its parts form one line. */
export function isTier({ reachedAcross }: Level): boolean {
  return reachedAcross.size > 1;
}

/** A level and all those around it, inner ones first. */
export function outwardFrom(levels: Levels, level: Level): Level[] {
  return level.group < levels.owner.length ? [level, ...outwardFrom(levels, levelOf(levels, level.group))] : [level];
}

/** By member of a tier: where along the tier's own flow the far ends of its edges lie, as `attempt` has drawn them. */
export function headingsOf(levels: Levels, tier: Level, attempt: Attempt): Map<number, number[]> {
  const { owner } = levels;
  const headings = new Map<number, number[]>();
  const memberAround = (node: number): number =>
    node === owner.length || owner[node] === tier.group ? node : memberAround(owner[node]);
  for (const { group, job, whole, sections } of outwardFrom(levels, tier)) {
    if (job.frame.transposed === tier.job.frame.transposed) continue;
    sections.forEach(({ edge }, local) => {
      const route = attempt.drawings.get(group)?.routes[local];
      for (let role = SOURCE; route && role <= TARGET; role++) {
        const member = memberAround(whole.endNode[endOf(edge, role)]);
        const { x } = route[role === SOURCE ? route.length - 1 : 0];
        if (tier.reachedAcross.has(member)) append(headings, member, tier.job.frame.flipped ? -x : x);
      }
    });
  }
  return headings;
}
