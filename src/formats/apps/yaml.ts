import { Composer, type CST, type Document, isScalar, Lexer, LineCounter, Parser, visit } from 'yaml';
import { MB } from '../../lib/limits.ts';
import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import type { FileLimits, Problem } from '../format.ts';
import { tooDeep } from '../markup.ts';
import { quote } from '../quote.ts';
import { asText, isRecord } from '../unknown-record.ts';

/** The library needs about a hundred times a file's size in memory. */
const MAX_MEGABYTES = 5;
/** Each alias is looked up by a search of the document. */
const MAX_ALIASES = 1000;
/** Aliases may repeat parts of a file until it is this many times as long. */
const MAX_EXPANSION = 20;

const tooManyAliases = (): FileError => new FileError(t('read-yaml-aliases'));

/** The file's data. Several documents are a list. */
export function parseYaml(text: string, limits: FileLimits): { value: unknown; problems: Problem[] } {
  if (text.length > MAX_MEGABYTES * MB) throw new FileError(t('read-yaml-too-large', { megabytes: MAX_MEGABYTES }));
  const lines = new LineCounter();
  lines.addNewLine(0);
  const malformed = (offset: number): FileError => {
    const { line } = lines.linePos(offset);
    return new FileError(t('read-malformed-at-line', { format: 'YAML', line: String(line) }), line);
  };
  const problems: Problem[] = [];
  // The library's own check for repeated keys is quadratic.
  const composer = new Composer({ uniqueKeys: false, merge: true, logLevel: 'silent' });
  const values = [...composer.compose(tokensOf(text, lines, limits.nesting))].map((document): unknown => {
    const [error] = document.errors;
    if (error) throw malformed(error.pos[0]);
    keepAsWritten(document, lines, problems);
    try {
      return document.toJS({ maxAliasCount: MAX_ALIASES });
    } catch (cause) {
      throw /alias count/.test(String(cause)) ? tooManyAliases() : malformed(document.range[0]);
    }
  });
  const documents = values.filter((value) => value !== null);
  const budget = { left: text.length * MAX_EXPANSION };
  return { value: toData(documents.length === 1 ? documents[0] : documents, budget, limits.nesting), problems };
}

/** Stops at too deep a nesting or too many aliases, before anything is built from them. */
function* tokensOf(text: string, lines: LineCounter, nesting: number): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  let aliases = 0;
  let isText = false;
  for (const lexeme of new Lexer().lex(text)) {
    if (!isText && lexeme.startsWith('*') && ++aliases > MAX_ALIASES) throw tooManyAliases();
    // The lexer sends this mark ahead of each text that has no quotes.
    isText = lexeme === '\x1f';
    yield* parser.next(lexeme);
    if (parser.stack.length > nesting) throw tooDeep(nesting);
  }
  yield* parser.end();
}

/** `1.10` and `null` are answers as they stand. Of two entries with one key only the last is kept, which is said. */
function keepAsWritten(document: Document, lines: LineCounter, problems: Problem[]): void {
  visit(document, {
    Scalar(_, node) {
      const isRewritten = !['string', 'symbol'].includes(typeof node.value) && asText(node.value) !== node.source;
      if (isRewritten && node.source && node.source !== '~' && typeof node.value !== 'boolean')
        node.value = node.source;
    },
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) {
          const message = t('read-yaml-repeated-key', { text: quote(asText(key.value)) });
          problems.push({ line: lines.linePos(key.range?.[0] ?? 0).line, message });
        }
        seen.add(key.value);
      }
    },
  });
}

/** Copies what aliases share, within the budget. A list of `- word: meaning` becomes a list of pairs. */
function toData(value: unknown, budget: { left: number }, depth: number): unknown {
  budget.left -= typeof value === 'string' ? value.length + 1 : 1;
  if (budget.left < 0 || depth < 0) throw tooManyAliases();
  const inner = (item: unknown): unknown => toData(item, budget, depth - 1);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item)]));
  if (!Array.isArray(value)) return value;
  const items = value.map(inner);
  const entries = items.map((item) => (isRecord(item) ? Object.entries(item) : []));
  const isPairs = entries.every((each) => each.length === 1 && typeof each[0]?.[1] === 'string');
  return isPairs && new Set(entries.map((each) => each[0]?.[0])).size > items.length / 2 && items.length > 1
    ? entries.flat()
    : items;
}
