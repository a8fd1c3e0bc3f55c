import { BpmnModdle } from 'bpmn-moddle';
import { messageOf } from '../../../shared/ui/messages';
import { type BpmnElement, type Drawn, type Plane, is } from './elements';

/** The one diagram of a file that is laid out. */
export interface BpmnDiagram {
  /** The collaboration or the process that it shows. */
  readonly root: BpmnElement;
  readonly processes: readonly BpmnElement[];
  /** Its place among the file's diagrams; -1 if the file has no drawing of it. */
  readonly index: number;
  readonly diagramCount: number;
  /** The author's shapes and edges, by the id of their element. */
  readonly drawn: ReadonlyMap<string, Drawn>;
  readonly warnings: readonly string[];
}

export async function parseBpmn(xml: string): Promise<BpmnDiagram> {
  const { rootElement, warnings } = await new BpmnModdle().fromXML(xml).catch((cause: unknown) => {
    throw new Error(`It could not be read as BPMN 2.0: ${plainly(messageOf(cause))}.`, { cause });
  });
  const { rootElements = [], diagrams = [] } = rootElement as BpmnElement;
  const isRoot = (element: BpmnElement): boolean =>
    is(element, 'Process') || (is(element, 'Collaboration') && !is(element, 'Choreography'));
  const isMain = ({ bpmnElement }: Plane): boolean => !bpmnElement || isRoot(bpmnElement);
  const index = diagrams.findIndex(({ plane }) => plane && isMain(plane));
  const plane = diagrams[index]?.plane;

  const processes = rootElements.filter((element) => is(element, 'Process'));
  const root =
    plane?.bpmnElement ??
    rootElements.find((element) => isRoot(element) && element.participants?.length) ??
    processes.find(({ flowElements }) => flowElements?.length);
  if (!root) throw new Error('It has no process or collaboration with anything in it.');
  const drawn = new Map(
    plane?.planeElement?.flatMap((each) => (each.bpmnElement ? [[each.bpmnElement.id, each]] : [])),
  );
  // The encoding that a file declares has been dealt with by the time it is text.
  const told = warnings
    .map(({ message }) => plainly(message))
    .filter((message) => !message.includes('document encoding'));
  return { root, processes, index, diagramCount: diagrams.length, drawn, warnings: told };
}

/** The reader's messages take several lines, and count lines from 0. */
function plainly(message: string): string {
  const [, line, reason] = /line: (\d+)[^]*nested error: (.*)/.exec(message) ?? [];
  return reason ? `${reason} in line ${Number(line) + 1}` : message.replace(/\s+/g, ' ');
}
