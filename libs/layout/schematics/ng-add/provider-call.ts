import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { ENGINES, type Engine } from './engines';

/** Fields of `provideLayout`'s argument, as code. */
export type Fields = Partial<Record<'worker' | 'engine' | 'loadEngine', string>>;

const OUR_FIELDS = ['worker', 'engine', 'loadEngine'];

export function argumentOf(fields: Fields, others: readonly string[] = []): string {
  const lines = [...Object.entries(fields).map(([name, code]) => `${name}: ${code}`), ...others];
  return lines.length > 0 ? `{\n${lines.map((line) => `      ${line},\n`).join('')}    }` : '';
}

/** The first call of `provideLayout` in a file. */
export class ProviderCall {
  readonly fields: Fields = {};
  /** Other fields, such as `defaults`, with their comments. */
  private readonly others: string[] = [];
  private readonly file: ts.SourceFile;
  private readonly call: ts.CallExpression | undefined;
  private readonly readable: boolean;

  constructor(
    private readonly tree: Tree,
    private readonly path: string,
  ) {
    this.file = ts.createSourceFile(path, tree.readText(path), ts.ScriptTarget.Latest, true);
    this.call = findCall(this.file);
    const argument = this.call?.arguments[0];
    const properties = argument && ts.isObjectLiteralExpression(argument) ? argument.properties : undefined;
    this.readable = Boolean(this.call && (!argument || properties?.every((property) => property.name)));
    for (const property of properties ?? []) {
      const name = property.name?.getText().replace(/['"]/g, '') ?? '';
      if (!OUR_FIELDS.includes(name)) this.others.push(property.getFullText().trim());
      else
        this.fields[name as keyof Fields] = ts.isPropertyAssignment(property) ? property.initializer.getText() : name;
    }
  }

  /** `imported` is the engine that the fields name by its class. */
  rewrite(fields: Fields, imported?: Engine): void {
    const { call, file, path } = this;
    if (!call || !this.readable) {
      const wanted = `provideLayout(${argumentOf(fields)})`;
      throw new SchematicsException(`Cannot change the call of provideLayout in ${path}. Write there:\n    ${wanted}`);
    }
    let code = file.text.slice(0, call.arguments.pos) + argumentOf(fields, this.others) + file.text.slice(call.end - 1);
    for (const engine of Object.values(ENGINES)) {
      const without = code.replace(importOf(engine), '');
      if (!without.includes(engine.className)) code = without;
    }
    if (imported && !file.text.includes(imported.className)) {
      code = `import { ${imported.className} } from '${imported.entryPoint}';\n${code}`;
    }
    this.tree.overwrite(path, code);
  }
}

function findCall(node: ts.Node): ts.CallExpression | undefined {
  if (ts.isCallExpression(node) && node.expression.getText() === 'provideLayout') return node;
  return ts.forEachChild(node, findCall);
}

function importOf({ className, entryPoint }: Engine): RegExp {
  return new RegExp(`import \\{\\s*${className}\\s*\\} from ['"]${entryPoint}['"];?\\r?\\n`);
}
