import type { EngineCapabilities, LayoutEngine } from '../model/engine';
import type { LayoutInput } from '../model/input';
import type { GraphLayout } from '../model/output';
import { WARM_START, type BuiltIn, type Strategies, type WarmOptions } from '../model/strategies';
import { Layouter } from './layouter';

/** The base of the package's engines. The pipeline calls their strategies directly, which spares it a second indexing. */
export abstract class BuiltInEngine implements LayoutEngine, BuiltIn {
  abstract readonly name: string;
  abstract readonly capabilities: EngineCapabilities;
  abstract readonly ɵstrategies: Strategies;
  readonly ɵreplaces: unknown = BuiltInEngine.prototype.calculateLayout;

  /** The same as `new Layouter(this).calculateLayout(input)`, for engines that wrap or extend this one. */
  calculateLayout(input: LayoutInput): Promise<GraphLayout> {
    const { name, capabilities, ɵstrategies, ɵreplaces } = this;
    const plain = {
      name,
      capabilities,
      ɵstrategies,
      ɵreplaces,
      calculateLayout: BuiltInEngine.prototype.calculateLayout,
    };
    const layouter = new Layouter(plain);
    const previous = (input?.options as WarmOptions | undefined)?.[WARM_START];
    return previous
      ? layouter.updateLayout(previous, input.nodes, input.edges, input.options)
      : layouter.calculateLayout(input);
  }
}
