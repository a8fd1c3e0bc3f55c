import type { LayoutPort, PortSide } from 'ngx-autolayout';
import { makeGroup, makeNode, withoutDirection } from '../model/items';
import type { Graph, GraphNode } from '../model/work';
import { edgesOf, graphOf } from './chains';

// All of this data is made up.

export function flowchart(): Graph {
  const edges = edgesOf(
    'Order placed > Check stock > In stock?',
    'Order placed > Take payment > Paid?',
    'In stock? > Pick items: yes',
    'In stock? > Back-order: no',
    'Back-order > Pick items > Pack > Ship > Delivered',
    'Paid? > Send invoice: yes',
    'Paid? > Remind customer: no',
    'Send invoice > Ship',
    'Remind customer > Take payment: retry',
    'Remind customer > Cancelled: give up',
  );
  const hues: Record<string, number> = { 'Order placed': 1, Delivered: 6, Cancelled: 4 };
  return graphOf(edges, (id) => (id.endsWith('?') ? 3 : hues[id]));
}

export function groups(): Graph {
  const group = (id: string, hue: number, members: string[], parentId?: string): GraphNode[] => [
    { ...makeGroup(id, id, hue), ...(parentId && { parentId }) },
    ...members.map((member) => ({ ...makeNode(member, member, hue), parentId: id })),
  ];
  return {
    nodes: [
      ...group('Clients', 2, ['Web app', 'Mobile app']),
      ...group('Cloud', 1, ['Gateway']),
      ...group('Services', 5, ['Accounts', 'Orders', 'Catalogue'], 'Cloud'),
      ...group('Storage', 3, ['Database', 'Cache', 'Search index'], 'Cloud'),
      makeNode('Payments', 'Payments'),
      makeNode('Backups', 'Backups'),
    ],
    edges: edgesOf(
      'Web app > Gateway > Accounts > Database',
      'Mobile app > Gateway > Orders > Database',
      'Gateway > Catalogue > Search index',
      'Catalogue > Cache',
      'Orders > Payments',
      'Storage > Backups',
    ),
  };
}

export function ports(): Graph {
  const on = (side: PortSide, ids: string[]): LayoutPort[] => ids.map((id) => ({ id, side }));
  const unit = (id: string, hue: number, left: string[], right: string[], bottom: string[] = []): GraphNode => ({
    ...makeNode(id, id, hue),
    height: 28 + 20 * Math.max(left.length, right.length),
    ports: [...on('left', left), ...on('right', right), ...on('bottom', bottom)],
  });
  return {
    nodes: [
      unit('Keyboard', 2, [], ['pitch', 'gate']),
      unit('Oscillator A', 1, ['pitch'], ['out']),
      unit('Oscillator B', 1, ['pitch'], ['out']),
      unit('Noise', 1, [], ['out']),
      unit('Envelope', 3, ['gate'], ['out']),
      unit('Mixer', 5, ['a', 'b', 'c'], ['out']),
      unit('Filter', 5, ['in'], ['out'], ['cutoff']),
      unit('Amplifier', 5, ['in'], ['left', 'right'], ['gain']),
      unit('Speakers', 6, ['left', 'right'], []),
    ],
    edges: edgesOf(
      'Keyboard.pitch > Oscillator A.pitch',
      'Keyboard.pitch > Oscillator B.pitch',
      'Keyboard.gate > Envelope.gate',
      'Oscillator A.out > Mixer.a',
      'Oscillator B.out > Mixer.b',
      'Noise.out > Mixer.c',
      'Mixer.out > Filter.in',
      'Envelope.out > Filter.cutoff',
      'Envelope.out > Amplifier.gain',
      'Filter.out > Amplifier.in',
      'Amplifier.left > Speakers.left',
      'Amplifier.right > Speakers.right',
    ),
  };
}

export function labels(): Graph {
  const edges = edgesOf(
    'Draft > Draft: save',
    'Draft > In review: submit',
    'In review > Draft: request changes',
    'In review > Approved: approve',
    'In review > Rejected: reject',
    'Approved > Scheduled: pick a date',
    'Approved > Published: publish now',
    'Scheduled > Published: date reached',
    'Published > Archived: retire',
    'Published > Archived: expire',
    'Rejected > Archived: after 30 days',
  );
  const hues: Record<string, number> = { Draft: 1, Published: 6, Rejected: 4 };
  return graphOf(edges, (id) => hues[id]);
}

export function tree(): Graph {
  const branches = [
    ['Strings > Bowed > Violin', 'Bowed > Cello', 'Strings > Plucked > Harp', 'Plucked > Guitar', 'Plucked > Lute'],
    ['Wind > Brass > Horn', 'Brass > Trumpet', 'Wind > Woodwind > Flute', 'Woodwind > Reed > Oboe', 'Reed > Clarinet'],
    ['Percussion > Timpani', 'Percussion > Marimba'],
    ['Keys > Piano', 'Keys > Organ'],
  ];
  const edges = edgesOf(...branches.flatMap(([first, ...rest]) => [`Instruments > ${first}`, ...rest]));
  return graphOf(edges, (id) => branches.findIndex((chains) => chains.join(' > ').split(' > ').includes(id)) + 1);
}

export function network(): Graph {
  const sites = ['North', 'East', 'South', 'West', 'Central'];
  const chains = sites.flatMap((site) => {
    const [a, b, c, d, e] = [1, 2, 3, 4, 5].map((number) => site[0] + number);
    return [`${site} > ${a} > ${b} > ${site} > ${c} > ${d} > ${site}`, `${d} > ${e}`];
  });
  const edges = edgesOf(...chains, 'North > East > Central > South > West > Central > North');
  return graphOf(edges.map(withoutDirection), (id) => sites.findIndex((site) => site[0] === id[0]) + 1);
}
