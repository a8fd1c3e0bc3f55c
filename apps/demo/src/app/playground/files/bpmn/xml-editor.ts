import type { Placement } from './coordinates';

const NAMESPACES = {
  bpmndi: 'http://www.omg.org/spec/BPMN/20100524/DI',
  dc: 'http://www.omg.org/spec/DD/20100524/DC',
  di: 'http://www.omg.org/spec/DD/20100524/DI',
};
type Prefix = keyof typeof NAMESPACES;

/** Changes a BPMN file in place. bpmn-moddle's writer would drop its comments, its defaults and what it cannot read. */
export class XmlEditor {
  private readonly document: XMLDocument;
  private readonly byId = new Map<string, Element>();
  private readonly plane: Element;
  private readonly drawn = new Map<string, Element>();

  /** `diagram` is the index of the one to change, or -1 for a new one of the element `rootId`. */
  constructor(xml: string, diagram: number, rootId: string) {
    this.document = new DOMParser().parseFromString(xml.trimStart(), 'application/xml');
    const fault = this.document.querySelector('parsererror');
    if (fault) throw new Error(`The file is not well-formed XML. ${(fault.querySelector('div') ?? fault).textContent}`);
    for (const element of this.document.querySelectorAll('[id]'))
      if (!this.byId.has(element.id)) this.byId.set(element.id, element);

    const root = this.document.documentElement;
    const [known] = diagram < 0 ? [] : children(children(root, 'BPMNDiagram')[diagram], 'BPMNPlane');
    this.plane = known ?? this.addPlane(rootId);
    // The reference is a qualified name.
    for (const each of this.plane.children)
      this.drawn.set(each.getAttribute('bpmnElement')?.split(':').pop() ?? '', each);
  }

  rename(id: string, name: string): void {
    const element = this.byId.get(id)!;
    if (element.localName !== 'textAnnotation') return element.setAttribute('name', name);
    const text =
      children(element, 'text').at(0) ??
      element.appendChild(
        this.document.createElementNS(element.namespaceURI, element.prefix ? `${element.prefix}:text` : 'text'),
      );
    text.textContent = name;
  }

  place(id: string, { bounds, waypoints, label, attributes = {} }: Placement): void {
    const drawn =
      this.drawn.get(id) ??
      this.add(this.plane, 'bpmndi', bounds ? 'BPMNShape' : 'BPMNEdge', {
        id: this.freeId(`${id}_di`),
        bpmnElement: id,
      });
    for (const [name, value] of Object.entries(attributes)) drawn.setAttribute(name, String(value));
    const [oldLabel] = children(drawn, 'BPMNLabel');
    if (bounds) this.setAll(drawn, 'dc', 'Bounds', [boxOf(bounds)], oldLabel);
    if (waypoints)
      this.setAll(
        drawn,
        'di',
        'waypoint',
        waypoints.map(({ x, y }) => ({ x, y })),
        oldLabel,
      );
    // A label without bounds stands where its tool puts it, which is better than where the shape used to be.
    if (label || oldLabel)
      this.setAll(oldLabel ?? this.add(drawn, 'bpmndi', 'BPMNLabel'), 'dc', 'Bounds', label ? [boxOf(label)] : []);
  }

  /** The text is saved as UTF-8, whatever the file was in. */
  text(): string {
    const xml = new XMLSerializer().serializeToString(this.document).replace(/^<\?xml\s.*?\?>\s*/, '');
    return `<?xml version="1.0" encoding="UTF-8"?>\n${xml}\n`;
  }

  private addPlane(rootId: string): Element {
    const root = this.document.documentElement;
    for (const [prefix, uri] of Object.entries(NAMESPACES)) {
      if (!root.lookupPrefix(uri) && !root.lookupNamespaceURI(prefix))
        root.setAttributeNS('http://www.w3.org/2000/xmlns/', `xmlns:${prefix}`, uri);
    }
    const diagram = this.add(
      root,
      'bpmndi',
      'BPMNDiagram',
      { id: this.freeId('Diagram') },
      children(root, 'relationship')[0],
    );
    return this.add(diagram, 'bpmndi', 'BPMNPlane', { id: this.freeId('Plane'), bpmnElement: rootId });
  }

  /** Makes the children of one name hold these numbers, with the elements that are there as far as they go. */
  private setAll(
    parent: Element,
    prefix: Prefix,
    name: string,
    all: readonly Record<string, number>[],
    before?: Element,
  ): void {
    const present = children(parent, name);
    for (const spare of present.splice(all.length)) {
      if (isIndent(spare.previousSibling)) spare.previousSibling?.remove();
      spare.remove();
    }
    all.forEach((numbers, index) => {
      const element = present[index] ?? this.add(parent, prefix, name, {}, before);
      for (const [key, value] of Object.entries(numbers))
        element.setAttribute(key, String(Math.round(value * 100) / 100));
    });
  }

  /** On a line of its own, under the prefix that the file has for the namespace. */
  private add(
    parent: Element,
    usual: Prefix,
    name: string,
    attributes: Record<string, string> = {},
    before?: Element,
  ): Element {
    const element = this.document.createElementNS(
      NAMESPACES[usual],
      `${parent.lookupPrefix(NAMESPACES[usual]) ?? usual}:${name}`,
    );
    for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
    const indent = `\n${isIndent(parent.previousSibling) ? parent.previousSibling?.textContent?.split('\n').pop() : ''}`;
    if (!isIndent(parent.lastChild)) parent.append(indent);
    const next = before && isIndent(before.previousSibling) ? before.previousSibling : (before ?? parent.lastChild);
    next?.before(`${indent}  `, element);
    return element;
  }

  private freeId(wanted: string): string {
    let id = wanted;
    while (this.byId.has(id)) id += '_';
    return id;
  }
}

function children(parent: Element, localName: string): Element[] {
  return [...parent.children].filter((child) => child.localName === localName);
}

function isIndent(node: Node | null): boolean {
  return node?.nodeType === Node.TEXT_NODE && !node.textContent?.trim();
}

function boxOf({ x, y, width, height }: NonNullable<Placement['bounds']>): Record<string, number> {
  return { x, y, width, height };
}
