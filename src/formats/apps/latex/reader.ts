import { t } from '../../../protocol/phrase.ts';
import type { Source } from '../../format.ts';
import { proseFile } from '../../prose.ts';
import { listedUpTo, quote } from '../../quote.ts';
import { declaredReading, type Reader } from '../../readings/reading.ts';
import { mostFrequent } from '../../table/table.ts';
import { toParsedFile } from '../app.ts';
import { Collector } from '../collector.ts';
import { expand, type Macro, takeMacros, Tex, withoutComments } from './source.ts';
import { fromLatex } from './text.ts';

/** What the classes and their kindred call a card: `flashcard`, `card`, `karte`, `keycard`, `vocabcard`. */
const CARD_NAME = /^[a-z]*(?:card|karte|carte|tarjeta|fiche)$|^flash$|^note$/i;
const OPENS_LIKE_LATEX = /^(?:[ \t]*(?:%.*)?\n){0,200}[ \t]*\\[a-zA-Z]{2}/;
const IS_DOCUMENT = /^[ \t]*\\documentclass\b/m;
const START = /\\(?:begin\{([a-zA-Z]+)\}|([a-zA-Z]+)|.)/g;
/** A card may hold its sides as environments of their own. */
const SIDE = /\\begin\{(?:field|front|back|question|answer|response)\}/;
const MAX_EXPANSION = { times: 20, atLeast: 100_000 };
/** A command of two arguments that starts this many lines may be the author's own name for a card. */
const MIN_USES = 3;
/** Topics are far fewer than questions. */
const MAX_TOPICS = 0.7;

interface TexCard {
  start: number;
  /** The question, then the answer, perhaps after a topic. */
  parts: string[];
  topic?: string;
}

/** Cards for printing: `\begin{flashcard}[topic]{question} answer \end{flashcard}`, `\card{question}{answer}` and the like. */
export const latexReader: Reader = {
  offer(source) {
    const whole = source.text() ?? '';
    const isNamed = /\.tex$/i.test(source.name);
    if (!isNamed && !OPENS_LIKE_LATEX.test(whole)) return [];
    const held: string[] = [];
    const { macros, text } = takeMacros(new Tex(withoutComments(whole, held)));
    const maxLength = Math.max(MAX_EXPANSION.atLeast, whole.length * MAX_EXPANSION.times);
    const read = (isCard: (name: string) => boolean): { tex: Tex; cards: TexCard[] } => {
      // A command that wraps another card, or that wraps itself in a colour, is the only kind that is not layout.
      const kept = [...macros].filter(([name, macro]) =>
        isCard(name) ? wrapsCard(macro) : !macro.body.includes(`\\old${name}`),
      );
      const tex = new Tex(expand(text, new Map(kept), maxLength));
      return { tex, cards: findCards(tex, isCard) };
    };
    let found = read((name) => CARD_NAME.test(name));
    const guessed = found.cards.length === 0 ? ownCardCommand(text, macros) : undefined;
    if (guessed) found = read((name) => name === guessed);
    if (found.cards.length === 0)
      return IS_DOCUMENT.test(whole) && !/\S\t/.test(whole.slice(0, whole.indexOf('\n')))
        ? [declaredReading(proseFile('text'))]
        : [];

    const collector = collect(found.cards, found.tex, held, source);
    if (guessed || found.cards.some(({ parts }) => parts.length > 2) || text.includes('\\tcblower'))
      collector.problems.push({ message: t('read-latex-sides-assumed') });
    return [declaredReading(toParsedFile('latex', collector.contents()))];
  },
};

const wrapsCard = ({ body }: Macro): boolean => /\\begin\{(?:flashcard|karte)\}|\\card\b/.test(body);

function ownCardCommand(text: string, macros: Map<string, Macro>): string | undefined {
  const uses = [...text.matchAll(/^[ \t]*\\([a-zA-Z]+)\{/gm)]
    .map(([, name = '']) => name)
    .filter((name) => (macros.get(name)?.count ?? 0) >= 2);
  const name = mostFrequent(uses);
  return uses.filter((each) => each === name).length >= MIN_USES ? name : undefined;
}

function findCards(tex: Tex, isCard: (name: string) => boolean): TexCard[] {
  const { text } = tex;
  const cards: TexCard[] = [];
  const pattern = new RegExp(START);
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const [, environment, command] = match;
    const isBox = environment === 'tcolorbox';
    if (!isBox && !isCard(environment ?? command ?? '')) continue;
    const {
      required,
      optional: [topic],
      end,
    } = tex.arguments(pattern.lastIndex, isBox ? 0 : environment ? 1 : 4);
    if (environment === undefined) {
      if (required.length >= 2 && command !== 'note') cards.push({ start: match.index, parts: required, topic });
      pattern.lastIndex = end;
      continue;
    }
    const edge = new RegExp(String.raw`\\(?:begin|end)\{${environment}\}|$`, 'g');
    edge.lastIndex = end;
    const close = edge.exec(text)?.index ?? text.length;
    // A box has its options here, and the kartei class its comment.
    const body = text.slice(environment === 'karte' || isBox ? (tex.argument(end, '[')?.end ?? end) : end, close);
    const sides = isBox ? body.split('\\tcblower') : body.split(SIDE).slice(1);
    if (required.length === 0 && sides.length >= 2)
      cards.push({ start: match.index, parts: [sides[0] ?? '', sides.slice(1).join('\n')] });
    else if (environment !== 'note' && !isBox)
      cards.push({ start: match.index, parts: [required[0] ?? '', body], topic });
    pattern.lastIndex = close;
  }
  return cards;
}

function collect(cards: TexCard[], { text }: Tex, held: string[], source: Source): Collector {
  const collector = new Collector();
  const unknown = new Set<string>();
  const isGerman = /\\(?:usepackage|documentclass)\[[^[\]]*german/.test(text);
  const convert = (part = ''): ReturnType<typeof fromLatex> =>
    fromLatex(isGerman ? withUmlauts(part) : part, held, unknown);
  let line = 1;
  let from = 0;
  // Of three or more parts, the first is a topic if it recurs.
  const firsts = new Set(cards.map(({ parts }) => parts[0]));
  const hasTopics = firsts.size < new Set(cards.map(({ parts }) => parts[1])).size * MAX_TOPICS;
  for (const { start, parts: all, topic: named } of cards) {
    const [topic, question, ...answer] = hasTopics && all.length > 2 ? all : [named, ...all];
    line += text.slice(from, start).split('\n').length - 1;
    from = start;
    const tag = convert(topic).text;
    collector.add(convert(question), convert(answer.join('\n\n')), { line, tags: tag ? [tag] : [] });
  }
  if (unknown.size > 0)
    collector.problems.push({ message: t('read-latex-unknown', { names: listedUpTo([...unknown].map(quote)) }) });
  const included = [...(source.text() ?? '').matchAll(/^[ \t]*\\(?:input|include)\{([^{}]+)\}/gm)].map(
    ([, name = '']) => quote(name),
  );
  if (included.length > 0)
    collector.problems.push({ message: t('read-latex-included', { names: listedUpTo(included) }) });
  return collector;
}

/** Babel's German shorthands, inside a word. At its start the mark is more often a quotation mark. */
const withUmlauts = (text: string): string =>
  text.replace(/(?<=\p{L})"([aous])/gu, (_, letter: string) => (letter === 's' ? 'ß' : `\\"${letter}`));
