import type { GraphLayout, LayoutInput } from 'ngx-autolayout/core';
import { checkBounds, checkComplete, checkTreeWarning } from './completeness';
import { checkLabels } from './labels';
import { checkDirections, checkLanes, checkLayers, checkLengths } from './layers';
import { checkNodes, checkSpacing } from './nodes';
import { checkDistinct, checkEnds, checkPorts, checkRoutes, checkTips } from './routes';
import { sceneOf } from './scene';
import { violation, type LayoutViolation, type Report } from './violation';

/** Bounds the work on a hopeless drawing, such as one with all nodes on one spot. */
const MOST_VIOLATIONS = 1000;

/**
 * Lists up to 1,000 places where `layout` breaks a guarantee, judged by geometry and by the layout's own `options`.
 * What a warning names is excused. To check an incremental result, pin in `input` the nodes that had to stay.
 * What only a second call can show is left to `verifyLayout`.
 */
export function checkLayout(input: LayoutInput, layout: GraphLayout): LayoutViolation[] {
  const found: LayoutViolation[] = [];
  const report: Report = (kind, ids, problem) => {
    if (found.push(violation(kind, ids, problem)) === MOST_VIOLATIONS) throw found;
  };
  try {
    runChecks(input, layout, report, () => !found.length);
  } catch (thrown) {
    if (thrown !== found) throw thrown;
  }
  return found;
}

function runChecks(input: LayoutInput, layout: GraphLayout, report: Report, isSound: () => boolean): void {
  checkComplete(input, layout, report);
  if (!isSound()) return;
  const scene = sceneOf(input, layout, report);
  const routing = layout.options.edgeRouting;
  const checks = [checkBounds, checkNodes, checkSpacing, checkPorts, checkTreeWarning, checkLabels];
  checks.push(checkLayers, checkLengths, checkLanes, checkDirections);
  if (routing !== 'none') checks.push(checkEnds, checkDistinct);
  if (routing === 'orthogonal' || routing === 'polyline') checks.push(checkRoutes, checkTips);
  for (const check of checks) check(scene);
}
