import { graph, group, text, wish, withAndWithout } from './graph.mjs';

const RIGHT = { direction: 'RIGHT' };
const LANE = { lane: true };
const event = (words) => ({ width: 28, height: 28, ...wish({ shape: 'ellipse', label: text(words) }) });

const STAGES = 'Tests Build>Lint>Unit>E2E>Ship';
const FAN = 'a>b a>c a>d b>e c>e d>e';
const STAR = 'a>b a>c a>d a>e a>f';

/** The figures of docs/layout-options.md. */
export const OPTION_FIGURES = {
  shape: {
    "shape: 'ellipse', 'diamond'": graph(
      'Start>OK?>Ship>End OK?>Refund>End',
      {
        Start: { width: 56, ...wish({ shape: 'ellipse' }) },
        End: { width: 56, ...wish({ shape: 'ellipse' }) },
        'OK?': { width: 60, height: 44, ...wish({ shape: 'diamond' }) },
      },
      RIGHT,
    ),
  },
  label: {
    'label, on two leaves and a group': graph(
      'Warehouse in>Pick>Pack>out',
      { in: event('Order placed'), out: event('Order sent'), ...group('Warehouse', 'Pick Pack') },
      RIGHT,
    ),
  },
  layer: withAndWithout("layer: 'first', 'last'", 'a>b>c>d key>d a>log', {
    key: wish({ layer: 'first' }),
    log: wish({ layer: 'last' }),
  }),
  'same-layer-as': withAndWithout("sameLayerAs: 'db'", 'web>api>db>copy api>cache', {
    copy: wish({ sameLayerAs: 'db' }),
  }),
  lane: {
    'lane: true': graph(
      'Customer Shop Carrier Order>Check>Pack>Deliver>Sign Check>Pay>Sign',
      {
        ...group('Customer', 'Order Pay Sign', LANE),
        ...group('Shop', 'Check Pack', LANE),
        ...group('Carrier', 'Deliver', LANE),
      },
      RIGHT,
    ),
  },
  direction: {
    without: graph(STAGES, group('Tests', 'Lint Unit E2E')),
    "direction: 'RIGHT'": graph(STAGES, group('Tests', 'Lint Unit E2E', RIGHT)),
  },
  weight: {
    ...withAndWithout('weight: 9', 'a>b>c>d>e a>f>e', { 'a>f': wish({ weight: 9 }), 'f>e': wish({ weight: 9 }) }),
    'in stress': graph(STAR, { 'a>b': wish({ weight: 9 }) }, { algorithm: 'stress' }),
  },
  'min-length': withAndWithout('minLength: 2', 'a>b>c a>d', { 'a>d': wish({ minLength: 2 }) }),
  constraint: withAndWithout('constraint: false', 'a>b>c a>d>e c>d', { 'c>d': wish({ constraint: false }) }),
  'end-labels': {
    'sourceLabel, targetLabel': graph(
      'Customer>Order>Item',
      {
        'Customer>Order': wish({ sourceLabel: text('1'), targetLabel: text('0..*') }),
        'Order>Item': wish({ sourceLabel: text('1'), targetLabel: text('1..*') }),
      },
      { ...RIGHT, layerSpacing: 80 },
    ),
  },
  'merge-edges': { without: graph(FAN), 'mergeEdges: true': graph(FAN, {}, { mergeEdges: true }) },
};
