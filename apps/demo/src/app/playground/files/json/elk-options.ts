import type { LayoutAlgorithm, LayoutDirection, PortSide } from 'ngx-autolayout';
import type { Options } from '../../model/work';
import type { LeftOut } from '../left-out';
import { type Fields, present } from './json-fields';

const ALGORITHMS: Record<string, LayoutAlgorithm> = {
  layered: 'layered',
  mrtree: 'tree',
  radial: 'radial',
  force: 'force',
  stress: 'stress',
};
const DIRECTIONS: Record<string, LayoutDirection> = { down: 'DOWN', up: 'UP', left: 'LEFT', right: 'RIGHT' };
const ROUTINGS: Record<string, Options['edgeRouting']> = { orthogonal: 'orthogonal', polyline: 'polyline' };
const SIDES: Record<string, PortSide> = { north: 'top', east: 'right', south: 'bottom', west: 'left' };
const LAYERS = { first: 'first', first_separate: 'first', last: 'last', last_separate: 'last' } as const;

/** The layout options of one element. ELK takes any ending of an option's full name, in `layoutOptions` or `properties`. */
export class ElkOptions {
  private readonly unread = new Map<string, string>();

  constructor(element: Fields) {
    for (const options of [element.object('properties'), element.object('layoutOptions')]) {
      for (const name of options.names()) this.unread.set(name, String(options.get(name)));
    }
  }

  ofGraph(): Options {
    const algorithm = this.choice('algorithm', ALGORITHMS);
    return present({
      algorithm,
      direction: this.direction() ?? (algorithm === 'tree' ? 'DOWN' : 'RIGHT'),
      edgeRouting: this.choice('edgeRouting', ROUTINGS),
      nodeSpacing: this.number('spacing.nodeNode'),
      layerSpacing: this.number('layered.spacing.nodeNodeBetweenLayers'),
      aspectRatio: this.number('aspectRatio'),
      mergeEdges: this.choice('layered.mergeEdges', { true: true, false: false }),
    });
  }

  direction(): LayoutDirection | undefined {
    return this.choice('direction', DIRECTIONS);
  }

  layer(): 'first' | 'last' | undefined {
    return this.choice('layered.layering.layerConstraint', LAYERS);
  }

  ordersPorts(): boolean {
    return this.choice('portConstraints', { fixed_order: true, fixed_side: false }) ?? false;
  }

  side(): PortSide | undefined {
    return this.choice('port.side', SIDES);
  }

  placement(): 'sourceLabel' | 'targetLabel' | 'label' | undefined {
    return this.choice('edgeLabels.placement', { tail: 'sourceLabel', head: 'targetLabel', center: 'label' } as const);
  }

  noteUnread(leftOut: LeftOut): void {
    for (const name of this.unread.keys()) leftOut.add('Options left out', name);
  }

  private choice<Value>(option: string, values: Record<string, Value>): Value | undefined {
    return this.take(
      option,
      (text) => Object.entries(values).find(([name]) => name === text.split('.').pop()?.toLowerCase())?.[1],
    );
  }

  private number(option: string): number | undefined {
    return this.take(option, (text) => (Number(text) >= 0 ? Number(text) : undefined));
  }

  private take<Value>(option: string, read: (text: string) => Value | undefined): Value | undefined {
    const full = `.org.eclipse.elk.${option}`.toLowerCase();
    const [name, text] = [...this.unread].find(([each]) => full.endsWith(`.${each.toLowerCase()}`)) ?? [];
    const value = text === undefined ? undefined : read(text);
    if (value !== undefined) this.unread.delete(name!);
    return value;
  }
}
