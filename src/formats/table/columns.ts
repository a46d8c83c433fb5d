import { type Localizable, t } from '../../protocol/phrase.ts';
import type { Guess, Overrides } from '../format.ts';
import { quote } from '../quote.ts';
import { columnName, type Role } from './names.ts';
import { type ColumnProfile, holdsLabels, holdsNumbers, holdsReadings, isSequence, mostly } from './profile.ts';
import { isFilled } from './table.ts';

export interface Column extends ColumnProfile {
  /** Empty without a header. */
  name: string;
  role?: Role;
}

export interface Sides {
  front: Column;
  back: Column;
  /** The pronunciation, such as kana or pinyin. It is shown as the hint, where the table has no hints of its own. */
  reading?: Column;
  guess?: Guess;
}

const ALTERNATIVES = 4;
/** Two of these make a button's label. */
const LABEL_LENGTH = 20;
/** How full a side must be, relative to the fullest column. A name such as “Meaning” makes up for empty cells. */
const MIN_RELATIVE_FILL = { named: 0.2, unnamed: 0.5 };
/** In a wider table, numbers are more likely statistics than answers. */
const MAX_COLUMNS_FOR_NUMERIC_SIDE = 3;
/** A question, an answer and two options: in a narrower table, `A` and `B` are not options. */
const MIN_QUIZ_COLUMNS = 4;
const SIDE_ROLES: (Role | undefined)[] = ['front', 'back', 'language'];

export function nameColumns(profiles: ColumnProfile[], header: string[] = []): Column[] {
  const names = header.map((cell) => cell.trim());
  const lettered = ['A', 'B'].every((letter) => names.includes(letter)) && names.length >= MIN_QUIZ_COLUMNS;
  const columns = profiles.map((profile): Column => {
    const name = names[profile.index] ?? '';
    return { ...profile, name, role: lettered && /^[A-F]$/.test(name) ? 'option' : columnName(name)?.role };
  });
  // In `Question, Answer 1, Answer 2, Correct` the numbered answers are the choices.
  const numbered = columns.filter(({ role, name }) => role === 'back' && /\d$|[ _][A-Fa-f]$/.test(name));
  const backs = columns.filter(({ role }) => role === 'back');
  if (numbered.length >= 2 && backs.length > numbered.length) for (const column of numbered) column.role = 'option';
  // Beside `Definition`, a `Definition source language` only says something about it.
  const exact = columns.filter(({ name }) => columnName(name)?.exact);
  for (const column of columns) {
    const outranked =
      !exact.includes(column) &&
      exact.some(({ role, name }) => role === column.role && column.name.toLowerCase().includes(name.toLowerCase()));
    if (outranked && (column.role === 'front' || column.role === 'back')) column.role = 'extra';
  }
  return columns;
}

/** A column's number, with its name if it has one. */
export function titleOf({ index, name }: Pick<Column, 'index' | 'name'>): Localizable {
  const number = String(index + 1);
  return isFilled(name) ? t('read-column-number-and-name', { number, name: quote(name) }) : number;
}

/** Picks the question's and the answer's column. Nothing when the table has fewer than two. */
export function chooseSides(columns: Column[], chosen: Overrides['columns']): Sides | undefined {
  const used = columns.filter((column) => column.fill > 0 || SIDE_ROLES.includes(column.role));
  const likely = likelySides(used);
  const [front, back] = chosen ? chosen.map((number) => columns[number - 1]) : pick(likely, used);
  if (!front || !back) return undefined;

  const others = used.filter((column) => column !== front && column !== back && column.fill > 0);
  const reading =
    others.find(({ role }) => role === 'reading') ?? others.find((c) => !c.role && holdsReadings(c, front));
  if (others.length === 0 && !chosen) return { front, back };

  const competitors = likely.filter((column) => others.includes(column) && column !== reading);
  const rest = others.filter(({ role }) => !['hint', 'option', 'tags', 'deck', 'type'].includes(role ?? ''));
  const guess: Guess = {
    about: 'columns',
    message: t('read-columns-chosen', { question: titleOf(front), answer: titleOf(back) }),
    doubtful:
      !chosen && others.some(({ fill }) => fill >= back.fill / 2) && isDoubtful(front, back, competitors, likely),
    alternatives: otherPairs(front, back, [...new Set([...competitors, ...(reading ? [reading] : []), ...rest])]),
  };
  return { front, back, reading, guess };
}

function isDoubtful(front: Column, back: Column, competitors: Column[], likely: Column[]): boolean {
  if (front.role === 'front' && back.role === 'back') return false;
  if (!likely.includes(front) || !likely.includes(back)) return true;
  const named = SIDE_ROLES.includes(front.role) && SIDE_ROLES.includes(back.role);
  // The language being learnt tends to come first, under a name that may be in no list.
  return competitors.some(({ role, index }) => !named || SIDE_ROLES.includes(role) || index < front.index);
}

/** The columns that could be a side, by their name where it is known and else by their cells. */
function likelySides(columns: Column[]): Column[] {
  const fullest = Math.max(...columns.map(({ fill }) => fill));
  return columns.filter((column, at) => {
    // Cloze cards leave the answers empty.
    if (/^(?:question|answer|front|back)$/i.test(column.name)) return true;
    if (SIDE_ROLES.includes(column.role)) return column.fill >= fullest * MIN_RELATIVE_FILL.named;
    if (column.fill < fullest * MIN_RELATIVE_FILL.unnamed || (column.role && column.role !== 'other')) return false;
    if (holdsNumbers(column))
      return (
        at > 0 && !isSequence(column) && !mostly(column, /^\d\d?$/) && columns.length <= MAX_COLUMNS_FOR_NUMERIC_SIDE
      );
    return !holdsLabels(column);
  });
}

function pick(likely: Column[], used: Column[]): (Column | undefined)[] {
  const words = likely.filter((column) => column.role !== undefined || !holdsNumbers(column));
  const pool = words.length >= 2 ? words : withFallbacks(likely, used);
  const namedBack = pool.find(({ role }) => role === 'back');
  const front =
    pool.find(({ role }) => role === 'front') ??
    pool.find((column) => column !== namedBack && (column.role === 'language' || column.name === '')) ??
    pool.find((column) => column !== namedBack);
  if (!front) return [];

  const rest = pool.filter((column) => column !== front);
  const meanings = rest.filter((column) => column.role !== undefined || !holdsReadings(column, front));
  const back =
    (/^(?:questions?|front)$/i.test(front.name) ? namedBack : undefined) ??
    rest.find(({ role }) => role === 'back' || role === 'language') ??
    meanings.find(({ script }) => front.script === 'asian' && script !== 'asian') ??
    meanings.find(({ role }) => role !== 'front') ??
    rest[0];
  const inOrder = front.role === 'front' || back?.role === 'back' || front.index < (back?.index ?? 0);
  return inOrder ? [front, back] : [back, front];
}

/** With too few likely columns, the least unlikely make up the pair. */
function withFallbacks(likely: Column[], used: Column[]): Column[] {
  const unlikeliness = (column: Column): number =>
    1 -
    column.fill +
    Number(column === used[0] && isSequence(column)) +
    Number(column.role === 'number') -
    Number(column.role === 'reading');
  const spare = used.filter((column) => !likely.includes(column)).sort((a, b) => unlikeliness(a) - unlikeliness(b));
  return [...likely, ...spare.slice(0, Math.max(0, 2 - likely.length))].sort((a, b) => a.index - b.index);
}

function otherPairs(front: Column, back: Column, others: Column[]): Guess['alternatives'] {
  const label = (column: Column): string => (column.name || (column.cells[0] ?? '')).slice(0, LABEL_LENGTH);
  const pairs = [
    ...others.slice(0, ALTERNATIVES - 1).map((other) => [front, other] as const),
    ...others.map((other) =>
      other.index > back.index && front.index < back.index ? ([back, other] as const) : ([other, back] as const),
    ),
  ];
  return pairs.slice(0, ALTERNATIVES).map(([question, answer]) => ({
    label: `${label(question)} → ${label(answer)}`,
    value: `${question.index + 1} ${answer.index + 1}`,
  }));
}
