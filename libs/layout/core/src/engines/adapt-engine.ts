import type { LayoutEngine } from '../model/engine';
import type { Placer } from '../model/placer';
import type { BuiltIn } from '../model/strategies';
import { builtInPlacer } from './built-in';
import { customPlacer, placeWithCustom } from './custom';
import { placeWholeScene } from './whole-scene';

/** Wraps a public engine in the contract that the core uses. This is the only place that tells engines apart. */
export function adaptEngine(engine: LayoutEngine & Partial<BuiltIn>): Placer {
  const strategies = engine.ɵstrategies;
  if (!strategies) return customPlacer(engine);
  const builtIn = builtInPlacer(engine.name, strategies);
  return engine.calculateLayout === engine.ɵreplaces ? builtIn : subclassPlacer(engine, builtIn);
}

/**
 * A built-in engine whose `calculateLayout` is overridden. It is called through that method wherever a `LayoutInput`
 * can say what is wanted, and keeps all else that its base class can do.
 */
function subclassPlacer(engine: LayoutEngine, base: Placer): Placer {
  return {
    ...base,
    hasSoundRoutes: false,
    placeScene: (job) => placeWholeScene(job, engine),
    placePart: (job, part) => (part.border ? base.placePart(job, part) : placeWithCustom(job, engine, part)),
    resume: base.resume && ((job, from) => placeWholeScene(job, engine, from)),
  };
}
