import { choicesOf } from '../../lib/notes/choices.ts';
import { t } from '../../protocol/phrase.ts';
import type { FileLimits } from '../format.ts';
import { isCloze } from '../parse-result.ts';
import { type Evidence, type Reader, readingOf } from '../readings/reading.ts';
import { maskProtected } from '../text/mask.ts';
import { isOtherData } from '../unreadable.ts';
import { toParsedFile } from './app.ts';
import { type Bullet, readBullets, textBeneath } from './bullets.ts';
import { blank, fromMarkdown, replaceOutsideCode } from './card-text.ts';
import { Collector, textOnly } from './collector.ts';

// RemNote's files do not say what they are, and notes have arrows and braces too. So a text is only taken for one
// when it has marks that little else uses, and the reading has to win against the others.

/** Each pattern is tried on a line in turn. The answer to the first is in the lines beneath. */
const MARKS = [
  /(?:>>A\)|(?:>>|<<|<>|::|;;)1\.|>>>|<<<|<><|:::|;;;|;;>|;>>|[↓↑↕]|>>|::|;;|―)$/,
  /(?<!―)―(?!―)/,
  /(?<![<>])(?:>>|<<|<>)(?![<>])|;;<?| :[<>] /,
  /::(?= )|(?<= )::|(?<![\w:])::|::(?![\w:])| == /,
  /(?<=\S)[→←↔]|[→←↔](?=\S)/,
];
const BACKWARD = /^(?:<<|←|↑|:<)/;
const BOTH_WAYS = /^(?:<>|↔|↕|::|;;<)/;
const CLOZE = /\{\{(?!c\d+::)((?:[^{}]|\{[^{}]*\})+)\}\}(?:\{\(\{([^{}]*)\}\)\})?/g;
const MAY_BE_REMNOTE = /[―↓→↔]|>>|<<|<>|;;|\{\{/;
/** The marks by which a file is known: those of an export, and those that are typed. */
const TELLING = /^(?:[―↓↑↕]|>>|<<|<>|;;)/;
const MIN_CARDS = 2;
/** With fewer of its lines on cards, a page is mostly notes, and the user may prefer to draft from it. */
const MOSTLY_CARDS = 0.5;

interface Marked {
  bullet: Bullet;
  /** `{{` for a line with blanks. */
  mark: string;
  left: string;
  right: string;
}

export const remNoteReader: Reader = {
  offer(source) {
    const text = source.text() ?? '';
    if (!MAY_BE_REMNOTE.test(text) || isOtherData(source)) return [];
    const bullets = readBullets(text, true).filter((bullet) => bullet.text !== '');
    const marked = bullets.flatMap((bullet) => markOf(bullet) ?? []);
    const evidence = weigh(marked, bullets);
    if (!evidence) return [];
    const file = toParsedFile('remnote', readCards(marked, source.limits).contents());
    return [readingOf(file, { name: 'remnote', label: t('reading-label-remnote'), evidence })];
  },
};

function markOf(bullet: Bullet): Marked | undefined {
  const [first = ''] = bullet.text.split('\n', 1);
  const masked = maskProtected(first).replace(CLOZE, (found) => '_'.repeat(found.length));
  if (/^(?:```|\|)|\S\t/.test(first)) return undefined;
  for (const [at, pattern] of MARKS.entries()) {
    const match = pattern.exec(masked);
    if (!match || match.index === 0 || (at === 0 && bullet.children.length === 0 && first === bullet.text)) continue;
    const left = first
      .slice(0, match.index)
      .replace(/[↓↑↕]\s?$/, '')
      .trim();
    return { bullet, mark: match[0].trim(), left, right: bullet.text.slice(match.index + match[0].length).trim() };
  }
  return masked === maskProtected(first) ? undefined : { bullet, mark: '{{', left: bullet.text, right: '' };
}

function weigh(marked: Marked[], bullets: Bullet[]): Evidence | undefined {
  // An export has a bullet on every line, and no spaces around its marks. Japanese has that dash for other uses.
  const isExported = ({ bullet, mark, left }: Marked): boolean =>
    bullet.isListed &&
    (/[↓↑↕]/.test(mark) || (mark === '―' && !/ ― |[ぁ-ヿ]/.test(bullet.text)) || (mark === '→' && left.endsWith('?')));
  const isTyped = ({ mark, right, bullet }: Marked): boolean =>
    TELLING.test(mark) &&
    mark !== '―' &&
    !right.includes(mark) &&
    !/[;{]$|\b(?:cout|cin|echo)\b/.test(bullet.text.replace(/;;+$/, ''));
  const exported = marked.filter(isExported).length;
  const typed = marked.filter(isTyped).length;
  const kinds = new Set(marked.map(({ mark }) => mark));
  const beneath = marked.filter(({ right, mark }) => right === '' && mark !== '{{');
  const used = new Set<Bullet | undefined>(beneath.map(({ bullet }) => bullet));
  for (const bullet of bullets) if (used.has(bullet.parent)) used.add(bullet);
  for (const { bullet } of marked) used.add(bullet);
  // A title over other lines is no text that was left out.
  const rest = bullets.filter(
    (bullet) => !used.has(bullet) && bullet.children.length === 0 && !bullet.text.startsWith('#'),
  );
  const share = used.size / (used.size + rest.length);

  // One separator on every line makes an ordinary list.
  const isPlainList =
    kinds.size === 1 && beneath.length === 0 && !kinds.has('{{') && marked.every(({ bullet }) => bullet.depth === 0);
  if (marked.length < MIN_CARDS || (isPlainList && (share === 1 || exported < MIN_CARDS))) return undefined;
  if (exported >= MIN_CARDS || (typed > 0 && share >= MOSTLY_CARDS)) {
    // The lines without a mark are notes in RemNote too, so no card is missed.
    return {
      basis: 'marked',
      coverage: 1,
      doubt: share < MOSTLY_CARDS ? t('reading-remnote-mostly-notes') : undefined,
    };
  }
  const blanks = marked.filter(({ mark }) => mark === '{{').length;
  if (typed + blanks < MIN_CARDS) return undefined;
  return { basis: 'arranged', coverage: share, doubt: t('reading-remnote-assumed') };
}

/** An export links to other pages by their file names, spaces and all. */
const PAGE_LINK = /(?<!!)\[([^[\]\n]+)\]\([^[\]\n]{1,300}?\.md\)/g;

const plain = (text: string): string =>
  text
    .replace(PAGE_LINK, '$1')
    .replace(/\^\^|#\[\[[^[\]]*\]\]/g, '')
    .replace(/(?<=\S) (\*\*)$/, '$1');

function readCards(marked: Marked[], limits: FileLimits): Collector {
  const collector = new Collector();
  const titles = new Map(marked.map(({ bullet, left }) => [bullet, left]));
  const uses = new Map<string, number>();
  for (const { left } of marked) uses.set(left, (uses.get(left) ?? 0) + 1);
  const revealed = (text: string): string => replaceOutsideCode(text, CLOZE, ([, answer = '']) => answer);

  for (const { bullet, mark, left, right } of marked) {
    const { line, parent } = bullet;
    if (mark === '{{') {
      let number = 0;
      const front = fromMarkdown(
        plain(replaceOutsideCode(left, CLOZE, ([, answer = '', hint]) => blank(++number, answer, hint))),
      );
      collector.add(front, textOnly(''), { line, kind: isCloze(front.text) ? 'cloze' : 'plain' });
      continue;
    }
    // RemNote shows a card under its parents. A descriptor such as “function” means nothing without the nearest.
    const needsParent = parent && (mark.startsWith(';;') || (uses.get(left) ?? 0) > 1);
    const context = needsParent ? `${plain(titles.get(parent) ?? parent.text).slice(0, limits.sideLength)}\n` : '';
    const front = fromMarkdown(revealed(context + plain(left)));
    const side = (text: string): ReturnType<typeof fromMarkdown> => fromMarkdown(revealed(plain(text)));
    if (mark.endsWith('A)')) {
      // The first option is the right one.
      collector.add(front, textOnly(''), {
        line,
        ...choicesOf(
          bullet.children.map(({ text }) => side(text).text),
          [0],
        ),
      });
      continue;
    }
    const back = side(right || textBeneath(bullet, limits, ({ text }) => text));
    if (BACKWARD.test(mark)) collector.add(back, front, { line });
    else collector.add(front, back, { line, kind: BOTH_WAYS.test(mark) ? 'reversed' : 'plain' });
  }
  return collector;
}
