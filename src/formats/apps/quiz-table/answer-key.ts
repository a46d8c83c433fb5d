import { caseKey } from '../../../lib/notes/normalize.ts';
import { fractionOf } from '../../parse-result.ts';
import { isFilled, type Row } from '../../table/table.ts';

/** The indexes of a row's right options, from 0. None if its key points at no option. */
export type ReadKey = (row: Row) => number[];

interface Layout {
  key: number;
  options: number[];
  names: string[];
  /** Kahoot's and Quizizz's keys are always numbers, even where the options are numbers too. */
  isTemplate: boolean;
}

interface KeyReading {
  readKey: ReadKey;
  /** The fraction of the filled keys that point at an option. */
  resolved: number;
  byNumber: boolean;
  isUnsure: boolean;
}

const BETWEEN = /[\s,;/|&+，、]+(?:and )?/;
const MAX_KEY_LENGTH = 40;

/** Finds whether a column names the right options by their text, letter, number or column. One way holds for all rows. */
export function keyReader(rows: Row[], { key, options, names, isTemplate }: Layout): KeyReading {
  const keyOf = ({ cells }: Row): string => cells[key]?.trim() ?? '';
  const keyed = rows.filter(keyOf);
  const checked =
    (find: (given: string, row: Row) => number[]): ReadKey =>
    (row) => {
      const places = keyOf(row) === '' ? [] : find(keyOf(row), row);
      return places.every((place) => isFilled(row.cells[options[place] ?? -1])) ? places : [];
    };
  const tokens = (given: string): string[] =>
    given.length > MAX_KEY_LENGTH
      ? []
      : given
          .replace(/[[\]()]|\.$/g, '')
          .split(BETWEEN)
          .filter(Boolean);
  const first = keyed.some((row) => keyOf(row) === '0') && !isTemplate ? 0 : 1;

  const byText = checked((given, { cells }) => {
    const texts = options.map((column) => cells[column]?.trim() ?? '');
    const placeOf = (text: string): number =>
      texts.includes(text) ? texts.indexOf(text) : texts.map(caseKey).indexOf(caseKey(text));
    return placeOf(given) >= 0 ? [placeOf(given)] : given.split(/[,;|]/).map((part) => placeOf(part.trim()));
  });
  const byLetter = checked((given) => {
    const letters = /^[A-H](?=[.)] \S{2})/.exec(given)?.[0] ?? tokens(given).join('');
    return /^(?:[A-H]+|[a-h])$/.test(letters) || /^[a-h](?:, ?[a-h])+$/.test(given)
      ? [...letters.toLowerCase()].map((letter) => letter.charCodeAt(0) - 97)
      : [];
  });
  // A spreadsheet in a language with a decimal comma stores `1,3` as 1.3.
  const byNumber = checked((given) =>
    tokens(isTemplate ? given.replace('.', ',') : given).map((token) =>
      /^\d$/.test(token) ? Number(token) - first : -1,
    ),
  );
  const fold = (name = ''): string => caseKey(name).replace(/[\s_]/g, '');
  const byName = checked((given) =>
    given.split(',').map((part) => options.findIndex((column) => fold(names[column]) === fold(part))),
  );

  // An answer that stands before options of its own kind is the answer itself, and they are the wrong ones.
  const optionsAre = (pattern: RegExp): boolean =>
    !isTemplate &&
    key < (options[0] ?? 0) &&
    fractionOf(keyed, ({ cells }) => pattern.test(cells[options[0] ?? 0]?.trim() ?? '')) > 0.5;
  const pointers = [...(optionsAre(/^\p{L}$/u) ? [] : [byLetter]), ...(optionsAre(/^\d+$/) ? [] : [byNumber]), byName];
  const share = (read: ReadKey): number => fractionOf(keyed, (row) => read(row).length > 0);
  const [best = byText] = (isTemplate ? [...pointers, byText] : [byText, ...pointers]).sort(
    (a, b) => share(b) - share(a),
  );
  const readKey: ReadKey = best === byText ? byText : (row) => (best(row).length > 0 ? best(row) : byText(row));
  const reachesLast = keyed.some((row) => best(row).includes(options.length - 1));
  const isUnsure = best === byNumber && first === 1 && !reachesLast && /index|idx/i.test(names[key] ?? '');
  return { readKey, resolved: share(readKey), byNumber: best === byNumber, isUnsure };
}
