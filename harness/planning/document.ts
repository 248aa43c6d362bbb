/** The text of a case file as data that remembers where each key stands. JSON is read as the YAML it is. */
import { Composer, isAlias, isMap, isNode, isScalar, isSeq, Lexer, LineCounter, Parser, visit } from 'yaml';
import type { CST, Document } from 'yaml';
import { InputError, isInputError, messageOf } from '../../numerics/input-error.js';
import { slipBehind, slipInLine, slipOfBareKey } from './yaml-slips.js';

export const MAX_CASE_BYTES = 256 * 1024;
const MAX_NESTING = 32;

export type KeyPath = readonly (string | number)[];

/** Runs `work`, placing any input error at a path that starts from some key. */
export type Locate = <T>(path: KeyPath, work: () => T) => T;

const located = new WeakSet<Error>();

export function keyName(path: KeyPath): string {
  return path.map((key, k) => (typeof key === 'number' ? `[${key}]` : (k ? '.' : '') + key.slice(0, 80))).join('');
}

export class CaseDocument {
  readonly data: unknown;
  private readonly lines = new LineCounter();
  private readonly tree: Document.Parsed;

  constructor(
    readonly file: string,
    private readonly text: string,
  ) {
    const [tree, second] = new Composer({ uniqueKeys: false, merge: true }).compose(
      this.tokens(text),
      true,
      text.length,
    );
    this.tree = tree;
    const [fault] = [...tree.errors, ...tree.warnings];
    if (fault) throw this.errorAt(...(slipBehind(text, fault.pos[0]) ?? [fault.pos[0], fault.message]));
    if (second && second.contents && !(isScalar(second.contents) && second.contents.value === null)) {
      throw this.errorAt(second.range[0], 'a second YAML document begins here; keep one case in a file');
    }
    this.checkKeys();
    try {
      this.data = tree.toJS({ maxAliasCount: 1000 });
    } catch (error) {
      throw new InputError(`${file}: ${messageOf(error)}`);
    }
  }

  /** Nesting is checked token by token, before anything recurses on it. */
  private tokens(text: string): CST.Token[] {
    const parser = new Parser(this.lines.addNewLine);
    const tokens: CST.Token[] = [];
    this.lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      tokens.push(...parser.next(lexeme));
      if (parser.stack.length > MAX_NESTING + 2) {
        const keys = parser.stack.flatMap((token) =>
          token.type === 'block-map' || token.type === 'flow-collection' ? [token.items.at(-1)?.key] : [],
        );
        const [outer] = keys.flatMap((key) => (key && 'source' in key ? [`${key.source.slice(0, 80)}: `] : []));
        throw this.errorAt(parser.offset, `${outer ?? ''}nested more than ${MAX_NESTING} deep`);
      }
    }
    return [...tokens, ...parser.end()];
  }

  private checkKeys(): void {
    visit(this.tree, {
      Map: (_, map) => {
        const seen = new Set<unknown>();
        for (const { key, value } of map.items) {
          if (!isScalar(key))
            throw this.errorAt(
              map.range![0],
              'a key must be a name; quote text that has braces in it, as in "{request}"',
            );
          const slip = map.flow && value === null && slipOfBareKey(this.text, map, key);
          if (slip) throw this.errorAt(key.range![0], slip);
          if (seen.has(key.value)) throw this.errorAt(key.range![0], `${String(key.value)}: this key is given twice`);
          seen.add(key.value);
        }
      },
      Alias: (_, alias, ancestors) => {
        const target = alias.resolve(this.tree);
        if (!target) throw this.errorAt(alias.range![0], `there is no anchor &${alias.source} before this alias`);
        if (ancestors.includes(target)) throw this.errorAt(alias.range![0], `*${alias.source} refers to itself`);
      },
    });
  }

  private errorAt(offset: number, message: string): InputError {
    const { line, col } = this.lines.linePos(offset);
    const error = new InputError(`${this.file}:${line}:${col}: ${message}`);
    located.add(error);
    return error;
  }

  /** An error at a key, or at the nearest enclosing one that the file has. */
  error(path: KeyPath, message: string): InputError {
    let [node, offset]: [unknown, number] = [this.tree.contents, this.tree.contents?.range[0] ?? 0];
    for (const key of path) {
      if (isAlias(node)) node = node.resolve(this.tree);
      const pair = isMap(node)
        ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
        : undefined;
      node = isSeq(node) ? node.items[Number(key)] : pair?.value;
      const place = pair?.key ?? node;
      if (!isNode(place)) break;
      offset = place.range![0];
    }
    const [line, next = ''] = this.text.slice(this.text.lastIndexOf('\n', offset) + 1).split('\n', 2);
    const slip = slipInLine(/:\s*$/.test(line) && /found "/.test(message) ? next : line);
    return this.errorAt(offset, `${path.length ? `${keyName(path)}: ` : ''}${message}${slip}`);
  }

  /** Runs `work`, placing at `path` any input error that has no place yet. */
  at<T>(path: KeyPath, work: () => T): T {
    try {
      return work();
    } catch (error) {
      throw isInputError(error) && !located.has(error) ? this.error(path, error.message) : error;
    }
  }
}
