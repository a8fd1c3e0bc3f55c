import { Component, computed, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { MeasureNode, NodeSizes, type Size } from 'ngx-autolayout';

class FakeObserver {
  static all: FakeObserver[] = [];
  readonly elements = new Set<Element>();

  constructor(private readonly callback: (entries: unknown[]) => void) {
    FakeObserver.all.push(this);
  }

  observe = (element: Element) => this.elements.add(element);
  unobserve = (element: Element) => this.elements.delete(element);
  disconnect = () => this.elements.clear();

  resizeAll(inlineSize: number, blockSize: number): void {
    this.callback([...this.elements].map((target) => ({ target, borderBoxSize: [{ inlineSize, blockSize }] })));
  }
}

@Component({
  imports: [MeasureNode],
  template: `
    @for (id of ids(); track $index) {
      <div [ngxMeasure]="id" [ngxMeasureInto]="sizes" (ngxMeasured)="heard.push($event)"></div>
    }
  `,
})
class Host {
  readonly ids = signal(['a', 'b']);
  readonly sizes = new NodeSizes();
  readonly heard: Size[] = [];
}

function render(): Host {
  const { componentInstance } = TestBed.createComponent(Host);
  TestBed.tick();
  return componentInstance;
}

describe('MeasureNode', () => {
  beforeEach(() => {
    FakeObserver.all = [];
    Object.assign(globalThis, { ResizeObserver: FakeObserver });
  });
  afterEach(() => Reflect.deleteProperty(globalThis, 'ResizeObserver'));

  it('records and emits sizes through one observer', () => {
    const { sizes, heard } = render();
    expect(FakeObserver.all).toHaveLength(1);
    FakeObserver.all[0].resizeAll(30, 10);
    const size = { width: 30, height: 10 };
    expect([sizes.get('a'), sizes.get('b'), heard]).toEqual([size, size, [size, size]]);
  });

  it('keeps the last size of an element that is hidden', () => {
    const { sizes } = render();
    FakeObserver.all[0].resizeAll(30, 10);
    FakeObserver.all[0].resizeAll(0, 0);
    expect(sizes.get('a')).toEqual({ width: 30, height: 10 });
  });

  it('follows an element to another id, and lets go of a removed one', () => {
    const { ids, sizes } = render();
    ids.set(['c']);
    TestBed.tick();
    FakeObserver.all[0].resizeAll(30, 10);
    expect(FakeObserver.all[0].elements.size).toBe(1);
    expect(['a', 'b', 'c'].filter((id) => sizes.get(id))).toEqual(['c']);
  });

  it('renders where there is no ResizeObserver', () => {
    Reflect.deleteProperty(globalThis, 'ResizeObserver');
    expect(render().sizes.get('a')).toBeUndefined();
  });
});

describe('NodeSizes', () => {
  it('waits for nodes without a size, and prefers a measured size to a given one', () => {
    const sizes = new NodeSizes();
    const sized = computed(() => sizes.apply([{ id: 'a' }, { id: 'b', width: 1, height: 2 }]));
    expect(sized()).toBeUndefined();
    sizes.set('a', { width: 3, height: 4 });
    expect(sized()).toEqual([
      { id: 'a', width: 3, height: 4 },
      { id: 'b', width: 1, height: 2 },
    ]);
    sizes.set('b', { width: 5, height: 6 });
    expect(sized()?.[1]).toEqual({ id: 'b', width: 5, height: 6 });
  });

  it('tells no one of a size that did not change', () => {
    const sizes = new NodeSizes();
    const sized = computed(() => sizes.apply([{ id: 'a' }]));
    sizes.set('a', { width: 3, height: 4 });
    const before = sized();
    sizes.set('a', { width: 3, height: 4 });
    expect(sized()).toBe(before);
  });
});

it('copies the fields that are getters', () => {
  class Step {
    get id() {
      return 'a';
    }
    get parentId() {
      return 'group';
    }
  }
  const sizes = new NodeSizes();
  sizes.set('a', { width: 3, height: 2 });
  expect(sizes.apply([new Step()])).toStrictEqual([{ id: 'a', parentId: 'group', width: 3, height: 2 }]);
});
