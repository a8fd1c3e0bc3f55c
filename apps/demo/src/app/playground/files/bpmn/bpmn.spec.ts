import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Layouter } from 'ngx-autolayout/core';
import { NativeLayoutEngine } from 'ngx-autolayout/native';
import { addNode, relabel } from '../../model/edits';
import type { Graph } from '../../model/work';
import { readGraph } from '../read-graph';
import { parseBpmn } from './parse-bpmn';
import { writeBpmn } from './write-bpmn';

const DRAWN = readFileSync(join(__dirname, '../../../../../public/samples/bicycle-repair.bpmn'), 'utf8');
const UNDRAWN = `<?xml version="1.0" encoding="ISO-8859-1"?>
<b:definitions xmlns:b="http://www.omg.org/spec/BPMN/20100524/MODEL" xmlns:my="urn:mine" id="d">
  <b:collaboration id="c">
    <b:participant id="us" name="Us" processRef="p"/><b:participant id="them" name="Them"/>
    <b:messageFlow id="m" sourceRef="them" targetRef="s"/>
  </b:collaboration>
  <b:process id="p" my:owner="Zoë">
    <!-- a remark -->
    <b:extensionElements><my:thing size="1"/></b:extensionElements>
    <b:startEvent id="s" name="Start" isInterrupting="true"/>
    <b:subProcess id="sub" name="Inside"><b:task id="t" name="Work"><b:dataOutputAssociation id="out"><b:targetRef>ref</b:targetRef></b:dataOutputAssociation></b:task>
      <b:dataObjectReference id="ref" name="Form" dataObjectRef="obj"/><b:dataObject id="obj"/></b:subProcess>
    <b:sequenceFlow id="f" sourceRef="s" targetRef="sub"/>
    <b:textAnnotation id="n"><b:text>Why</b:text></b:textAnnotation>
    <b:association id="a" sourceRef="f" targetRef="n"/>
  </b:process>
</b:definitions>`;

const read = (xml: string) => readGraph(xml, { bytes: 2 ** 20, nodes: 100, edges: 100 });
const withoutDrawing = (xml: string) =>
  xml.replace(/<\?xml.*|<bpmndi:BPMNDiagram[^]*BPMNDiagram>| xmlns:(bpmndi|dc|di)="[^"]*"/g, '').replace(/\s+/g, '');

async function exported(xml: string, edit = (graph: Graph) => graph) {
  const { graph, options } = await read(xml);
  const { nodes, edges } = edit(graph);
  const drawing = await new Layouter(new NativeLayoutEngine()).layout(nodes, edges, options);
  const written = await writeBpmn(xml, drawing);
  return { ...written, drawing, again: await parseBpmn(written.xml) };
}

describe('reading BPMN', () => {
  it("gives lanes, shapes, captions and the author's drawing", async () => {
    const { graph, options, bpmn, notes } = await read(DRAWN);
    const node = (id: string) => graph.nodes.find((each) => each.id === id);
    expect([options.direction, notes]).toEqual(['RIGHT', []]);
    expect(node('shop')).toMatchObject({ parentId: 'pool', layoutOptions: { lane: true, label: {} } });
    expect(node('parts')).toMatchObject({
      parentId: 'shop',
      data: { mark: '×', caption: 'Parts in stock?' },
      layoutOptions: { shape: 'diamond', label: {} },
    });
    expect(graph.edges.find(({ id }) => id === 'late_dropped')).toMatchObject({
      sourceId: 'receive',
      sourcePort: 'late',
      data: { sourceLabel: 'One week' },
    });
    expect(bpmn?.authors?.nodes.find(({ id }) => id === 'parts')).toMatchObject({ x: 330, y: 285 });
    expect(bpmn?.authors?.edges).toHaveLength(graph.edges.length);
  });

  it('puts what no lane lists where it was drawn', async () => {
    const { graph } = await read(DRAWN.replace(/<flowNodeRef>\w+<\/flowNodeRef>/g, ''));
    expect(graph.nodes).toEqual((await read(DRAWN)).graph.nodes);
  });

  it.each([
    ['<svg/>', /not be read as BPMN/],
    [DRAWN.replace('</laneSet>', '</lanes>'), /line 12/],
    ['<definitions xmlns="http://www.omg.org/spec/BPMN/20100524/MODEL"/>', /no process/],
  ])('refuses a file that is none, case %#', (xml, message) => expect(read(xml)).rejects.toThrow(message));

  it('names a reference that leads nowhere', async () => {
    expect((await read(DRAWN.replace('targetRef="note"', 'targetRef="ghost"'))).notes?.join()).toContain('ghost');
  });
});

describe('writing BPMN', () => {
  it.each([DRAWN, UNDRAWN])(
    'draws every element where the layout has it, and changes nothing else, case %#',
    async (source) => {
      const { xml, drawing, again, notes } = await exported(source);
      expect(withoutDrawing(xml)).toBe(withoutDrawing(source));
      expect([notes, again.warnings]).toEqual([[], []]);
      for (const { id, x, y } of drawing.nodes.filter(({ layoutOptions }) => !layoutOptions?.lane)) {
        expect(again.drawn.get(id)?.bounds).toMatchObject({ x: expect.closeTo(x, 1), y: expect.closeTo(y, 1) });
      }
      for (const { id, points } of drawing.edges.filter(({ data }) => !data?.invisible)) {
        expect(again.drawn.get(id)?.waypoint?.at(-1)?.x).toBeCloseTo(points.at(-1)!.x, 1);
      }
      expect([...again.drawn.keys()]).toEqual(expect.arrayContaining(drawing.edges.map(({ id }) => id)));
    },
  );

  it('has lanes fill their pool, and a flow start on the outline of its boundary event', async () => {
    const { drawn } = (await exported(DRAWN)).again;
    const [pool, desk, shop, store, late] = ['pool', 'desk', 'shop', 'store', 'late'].map(
      (id) => drawn.get(id)!.bounds!,
    );
    const top = Math.min(desk.y, shop.y, store.y);
    expect([desk.x - pool.x, top - pool.y, desk.height + shop.height + store.height]).toEqual(
      [30, 0, pool.height].map((each) => expect.closeTo(each, 1)),
    );
    const [start] = drawn.get('late_dropped')!.waypoint!;
    expect(Math.hypot(start.x - late.x - 18, start.y - late.y - 18)).toBeCloseTo(18, 1);
  });

  it('takes new names, and says what it cannot take', async () => {
    const { xml, notes } = await exported(DRAWN, (graph) =>
      addNode(relabel(graph, { kind: 'node', id: 'repair' }, 'Mend <it>')),
    );
    expect(xml).toMatch(/id="repair" name="Mend &lt;it/);
    expect(notes).toEqual(['What you added is not in the BPMN file.']);
  });
});
