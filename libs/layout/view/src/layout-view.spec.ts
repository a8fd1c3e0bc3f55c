import { Component, signal, viewChild } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { LayoutService, provideLayout } from 'ngx-autolayout';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { LabelTemplate, LayoutView, NodeTemplate, type ViewEdge, type ViewNode } from './index';

const nodesOf = (...ids: string[]) => ids.map((id) => ({ id }));
const edgesOf = (...pairs: string[]) => pairs.map(([sourceId, targetId]) => ({ sourceId, targetId }));
const GROUPED = [...nodesOf('a', 'G'), { id: 'b', parentId: 'G' }, { id: 'c', parentId: 'G' }];

beforeEach(() => TestBed.configureTestingModule({ providers: [provideLayout({ engine: NativeLayoutEngine })] }));
afterEach(() => jest.restoreAllMocks());

async function show(first: Record<string, unknown>) {
  const fixture = TestBed.createComponent(LayoutView);
  const set = async (inputs: Record<string, unknown>) => {
    for (const [name, value] of Object.entries(inputs)) fixture.componentRef.setInput(name, value);
    await fixture.whenStable();
  };
  await set(first);
  const all = (selector: string): HTMLElement[] => Array.from(fixture.nativeElement.querySelectorAll(selector));
  const texts = (selector: string) => all(selector).map(({ textContent }) => textContent!.trim());
  return { view: fixture.componentInstance, set, all, texts };
}

it('draws labels, or else ids, as text', async () => {
  const { texts, all } = await show({
    nodes: [{ id: 'a' }, { id: 'b', label: '<b>B</b>' }],
    edges: [{ sourceId: 'a', targetId: 'b', label: 'then' }],
  });
  expect([texts('.ngx-layout-card'), texts('.ngx-layout-label')]).toEqual([['a', '<b>B</b>'], ['then']]);
  expect(all('[data-body-of=a]')[0].getAttribute('aria-description')).toBe('Leads to <b>B</b> (then).');
});

it('gives parallel edges ids of their own, and each its arrowheads', async () => {
  const [edge] = edgesOf('ab');
  const edges = [edge, { ...edge, type: 'bidirectional' }, { ...edge, arrowheads: false }];
  const { all } = await show({ nodes: nodesOf('a', 'b'), edges });
  const heads = (element: Element) =>
    element.querySelector('.ngx-layout-arrowhead')?.getAttribute('d')?.match(/z/g)?.length;
  expect(all('[data-edge-id]').map((each) => [each.getAttribute('data-edge-id'), heads(each)])).toEqual([
    ['a->b', 1],
    ['a->b (2)', 2],
    ['a->b (3)', undefined],
  ]);
});

it('keeps the sizes that it is given, and reads getters', async () => {
  class Step {
    get id() {
      return 'a';
    }
    get width() {
      return 123;
    }
  }
  const { view } = await show({ nodes: [new Step()] });
  expect(view.result()!.nodes).toMatchObject([{ id: 'a', width: 123, height: 40 }]);
});

it('draws in a test that has a stub for ResizeObserver', async () => {
  const stub = jest.fn(() => ({ observe: jest.fn(), unobserve: jest.fn(), disconnect: jest.fn() }));
  Object.assign(globalThis, { ResizeObserver: stub });
  const { view } = await show({ nodes: nodesOf('a') }).finally(() =>
    Reflect.deleteProperty(globalThis, 'ResizeObserver'),
  );
  expect(view.result()?.nodes).toHaveLength(1);
});

it('starts collapsed, with one edge for those that it hides', async () => {
  const edges = edgesOf('ab', 'ac').map((edge) => ({ ...edge, label: edge.targetId }));
  const { all, texts, set } = await show({ nodes: GROUPED, edges, collapsed: ['G'] });
  expect([all('[data-edge-id]').length, texts('.ngx-layout-label'), texts('.ngx-layout-toggle')]).toEqual([
    1,
    [],
    ['+2'],
  ]);
  all('.ngx-layout-toggle')[0].click();
  await set({});
  expect([texts('.ngx-layout-card'), texts('.ngx-layout-label')]).toEqual([
    ['a', 'b', 'c'],
    ['b', 'c'],
  ]);
});

it('takes the pins of members along with their group', async () => {
  const { view, set } = await show({
    nodes: GROUPED,
    edges: edgesOf('bc'),
    pins: new Map([['b', { x: 500, y: 500 }]]),
  });
  view.moveNode('G', { x: 30, y: 0 });
  await set({});
  expect(view.result()!.nodes[2]).toMatchObject({ x: 530, y: 500 });
});

it('shows why bad input failed, over the last drawing, until it is mended', async () => {
  const logged = jest.spyOn(console, 'error').mockImplementation();
  const { texts, set } = await show({ nodes: nodesOf('a', 'b'), edges: edgesOf('ab') });
  await set({ edges: [{ source: 'a', target: 'b' }] });
  expect([texts('[role=alert]'), texts('.ngx-layout-card')]).toEqual([
    [expect.stringContaining('sourceId')],
    ['a', 'b'],
  ]);
  expect(logged).toHaveBeenCalledTimes(1);
  await set({ edges: [] });
  expect(texts('[role=alert]')).toEqual([]);
});

it.each([[[null]], ['abc'], [[{ id: 1 }]], [nodesOf('a', 'a')], [[{ id: 'a', width: -1 }]]])(
  'refuses the nodes %j',
  async (nodes) => {
    jest.spyOn(console, 'error').mockImplementation();
    expect((await show({ nodes })).view.error()).toMatchObject({ code: 'invalid-input' });
  },
);

it('updates the drawing after an edit, and starts anew for another graphKey', async () => {
  const service = TestBed.inject(LayoutService);
  const [fresh, updates] = [jest.spyOn(service, 'layout'), jest.spyOn(service, 'updateLayout')];
  const { set } = await show({ nodes: nodesOf('a') });
  await set({ nodes: nodesOf('a', 'b') });
  expect([fresh.mock.calls.length, updates.mock.calls.length]).toEqual([1, 1]);
  await set({ nodes: nodesOf('a', 'c'), graphKey: 2 });
  expect(fresh).toHaveBeenCalledTimes(2);
});

it('draws a finished layout, with captions, titles and end labels in its boxes', async () => {
  const size = { width: 20, height: 10 };
  const at = (x: number) => ({ x, y: 7, ...size });
  const layout = {
    ...(await TestBed.inject(LayoutService).layout([], [])),
    nodes: [
      { id: 'L', ...at(1), layoutOptions: { lane: true, label: size }, labelBox: at(2) },
      { id: 'a', ...at(3), caption: 'cap', layoutOptions: { shape: 'diamond', label: size }, labelBox: at(4) },
    ],
    edges: [{ id: 'e', ...edgesOf('aa')[0], points: [], targetLabel: 'end', targetLabelBox: at(5) }],
  };
  const { all } = await show({ layout });
  const places = [
    '[data-kind=lane]',
    '.ngx-layout-title *',
    '[data-shape=diamond]',
    '.ngx-layout-caption *',
    '.ngx-layout-label *',
  ];
  expect(places.map((selector) => all(selector)[0].parentElement!.style.transform)).toEqual(
    [1, 2, 3, 4, 5].map((x) => `translate(${x}px, 7px)`),
  );
});

it("hands templates and outputs the app's own objects", async () => {
  @Component({
    imports: [LayoutView, NodeTemplate, LabelTemplate],
    template: `
      <ngx-layout-view [nodes]="nodes()" [edges]="edges" (nodeClick)="clicked.push($event.node)">
        <p *ngxNode="let node of nodes()">{{ node.owner }}</p>
        <p *ngxLabel="let edge of edges; text as text; place as place">{{ place }} {{ text }}</p>
      </ngx-layout-view>
    `,
  })
  class Host {
    readonly view = viewChild.required(LayoutView);
    readonly nodes = signal<(ViewNode & { owner: string })[]>([{ id: 'a', owner: 'me' }]);
    readonly edges: ViewEdge[] = [{ sourceId: 'a', targetId: 'a', label: 'again' }];
    readonly clicked: unknown[] = [];
  }
  const fixture = TestBed.createComponent(Host);
  await fixture.whenStable();
  const paragraphs: HTMLElement[] = Array.from(fixture.nativeElement.querySelectorAll('p'));
  expect(paragraphs.map(({ textContent }) => textContent)).toEqual(['middle again', 'me']);
  paragraphs[1].click();
  expect(fixture.componentInstance.clicked[0]).toBe(fixture.componentInstance.nodes()[0]);
});
