import { type Limits, checkCounts } from '../limits';
import {
  type Attributes,
  type DotEdge,
  type DotGraph,
  type DotNode,
  type DotValue,
  READ_ATTRIBUTES,
  type Subgraph,
} from './dot-graph';
import { Tokens } from './tokens';

/** A subgraph while it is read, with the defaults that it has set. */
interface Scope {
  readonly subgraph: Subgraph;
  readonly parent?: Scope;
  readonly named: Map<string, Scope>;
  node: Attributes;
  edge: Attributes;
}

type Ends = readonly { node: DotNode; port?: DotValue }[];
/** One side of an edge operator. */
type Side = Ends | Subgraph;

const DEEPEST = 100;

/**
 * Reads the grammar at graphviz.org/doc/info/lang.html. Graphviz's own reader cannot stop at a limit, and its JSON
 * does not tell an empty label from none or HTML from text; the small parsers take `1.10` and `1.1` for one node.
 */
export function parseDot(text: string, limits: Limits): DotGraph {
  return new Parser(new Tokens(text), limits).graph();
}

class Parser {
  private readonly nodes = new Map<string, DotNode>();
  private readonly edges: DotEdge[] = [];
  /** Those that a later statement can mean again: all in a strict graph, and else those with a `key`. */
  private readonly knownEdges = new Map<string, DotEdge>();
  private readonly otherAttributes = new Set<string>();
  private edgesStated = 0;
  private depth = 0;
  private strict = false;
  private directed = false;

  constructor(
    private readonly tokens: Tokens,
    private readonly limits: Limits,
  ) {}

  graph(): DotGraph {
    const { tokens } = this;
    this.strict = tokens.skip('strict');
    this.directed = tokens.skip('digraph');
    if (!this.directed && !tokens.skip('graph')) throw tokens.unexpected('"graph" or "digraph"');
    const root = this.body(newScope(tokens.nextIs('{') ? undefined : this.value().text));
    while (tokens.skip(';'));
    if (tokens.next.kind !== 'end') throw tokens.mistake(tokens.next.index, 'comes after the end of the graph');
    return { directed: this.directed, root, edges: this.edges, otherAttributes: this.otherAttributes };
  }

  private body(scope: Scope): Subgraph {
    if (this.depth++ > DEEPEST)
      throw this.tokens.mistake(this.tokens.next.index, `is more than ${DEEPEST} subgraphs deep`);
    this.tokens.expect('{');
    while (!this.tokens.skip('}')) if (!this.tokens.skip(';')) this.statement(scope);
    this.depth--;
    return scope.subgraph;
  }

  private statement(scope: Scope): void {
    const { tokens } = this;
    const { subgraph } = scope;
    if (tokens.skip('node')) scope.node = { ...scope.node, ...this.attributeLists() };
    else if (tokens.skip('edge')) scope.edge = { ...scope.edge, ...this.attributeLists() };
    else if (tokens.skip('graph')) subgraph.attributes = { ...subgraph.attributes, ...this.attributeLists() };
    else if (tokens.nextIs('subgraph', '{')) this.edgesFrom(this.side(scope), scope);
    else {
      const name = this.value().text;
      if (tokens.skip('=')) subgraph.attributes = { ...subgraph.attributes, ...this.attribute(name) };
      else this.nodesOrEdges(this.nodeList(name, scope), scope);
    }
  }

  private nodesOrEdges(first: Ends, scope: Scope): void {
    if (this.tokens.nextIs('->', '--')) return this.edgesFrom(first, scope);
    const attributes = this.attributeLists();
    for (const { node } of first) node.attributes = { ...node.attributes, ...attributes };
  }

  private edgesFrom(first: Side, scope: Scope): void {
    const sides = [first];
    while (this.tokens.nextIs('->', '--')) {
      this.tokens.expect(this.directed ? '->' : '--');
      sides.push(this.side(scope));
    }
    const [defaults, own] = [defaultsIn(scope, 'edge'), this.attributeLists()];
    const chain = sides.length > 1 ? sides.map(endsOf) : [];
    chain.slice(1).forEach((heads, step) => {
      // Before any is made: two subgraphs of a thousand nodes state a million edges.
      checkCounts(0, (this.edgesStated += chain[step].length * heads.length), this.limits, 'at least ');
      for (const tail of chain[step]) {
        for (const head of heads) {
          const ports = { ...(tail.port && { tailport: tail.port }), ...(head.port && { headport: head.port }) };
          this.addEdge(tail.node, head.node, defaults, { ...ports, ...own });
        }
      }
    });
  }

  private addEdge(tail: DotNode, head: DotNode, defaults: Attributes, own: Attributes): void {
    const ends = this.directed || tail.index < head.index ? [tail, head] : [head, tail];
    const key = (this.strict || own.key) && [ends[0].index, ends[1].index, this.strict || own.key?.text].join();
    const known = key ? this.knownEdges.get(key) : undefined;
    if (known) return void (known.attributes = { ...known.attributes, ...own });
    const edge = { tail, head, attributes: { ...defaults, ...own } };
    this.edges.push(edge);
    if (key) this.knownEdges.set(key, edge);
  }

  private side(scope: Scope): Side {
    const { tokens } = this;
    if (!tokens.nextIs('subgraph', '{')) return this.nodeList(this.value().text, scope);
    const name = tokens.skip('subgraph') && !tokens.nextIs('{') ? this.value().text : undefined;
    const inner = (name !== undefined && scope.named.get(name)) || newScope(name, scope);
    return this.body(inner);
  }

  private nodeList(firstName: string, scope: Scope): Ends {
    const list = [this.nodeWithPort(firstName, scope)];
    while (this.tokens.skip(',')) list.push(this.nodeWithPort(this.value().text, scope));
    return list;
  }

  private nodeWithPort(name: string, scope: Scope): Ends[number] {
    const node = this.nodes.get(name) ?? { name, index: this.nodes.size, attributes: defaultsIn(scope, 'node') };
    this.nodes.set(name, node);
    checkCounts(this.nodes.size, 0, this.limits, 'at least ');
    for (let around: Scope | undefined = scope; around; around = around.parent) around.subgraph.nodes.add(node);
    const parts: string[] = [];
    while (parts.length < 2 && this.tokens.skip(':')) parts.push(this.value().text);
    return parts.length ? { node, port: { text: parts.join(':'), html: false } } : { node };
  }

  private attributeLists(): Attributes {
    const { tokens } = this;
    const attributes: Attributes = {};
    while (tokens.skip('[')) {
      while (!tokens.skip(']')) {
        const name = this.value().text;
        tokens.expect('=');
        Object.assign(attributes, this.attribute(name));
        tokens.skip(',', ';');
      }
    }
    return attributes;
  }

  private attribute(name: string): Attributes {
    const value = this.value();
    if ((READ_ATTRIBUTES as readonly string[]).includes(name)) return { [name]: value };
    this.otherAttributes.add(name);
    return {};
  }

  private value(): DotValue {
    const { tokens } = this;
    const { kind } = tokens.next;
    if (kind === 'mark' || kind === 'end') throw tokens.unexpected('a name');
    let { text } = tokens.take();
    while (kind === 'quoted' && tokens.skip('+')) text += this.quoted();
    return { text, html: kind === 'html' };
  }

  private quoted(): string {
    if (this.tokens.next.kind !== 'quoted') throw this.tokens.unexpected('a quoted string');
    return this.tokens.take().text;
  }
}

function endsOf(side: Side): Ends {
  return 'nodes' in side ? [...side.nodes].sort((a, b) => a.index - b.index).map((node) => ({ node })) : side;
}

function defaultsIn(scope: Scope, kind: 'node' | 'edge'): Attributes {
  return scope.parent ? { ...defaultsIn(scope.parent, kind), ...scope[kind] } : scope[kind];
}

function newScope(name: string | undefined, parent?: Scope): Scope {
  const label = parent?.subgraph.attributes.label;
  const subgraph: Subgraph = { name, attributes: label ? { label } : {}, nodes: new Set(), subgraphs: [] };
  const scope = {
    subgraph,
    parent,
    named: new Map<string, Scope>(),
    node: {},
    edge: {},
  };
  parent?.subgraph.subgraphs.push(subgraph);
  if (name !== undefined) parent?.named.set(name, scope);
  return scope;
}
