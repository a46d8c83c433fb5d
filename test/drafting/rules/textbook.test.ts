import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { groupBy } from '../../../src/lib/arrays.ts';
import { rankedFrom, sidesOf } from './support.ts';

const TEXTBOOK = new URL('../../../../shared/textbook/', import.meta.url);
const read = (name: string) => readFileSync(new URL(name, TEXTBOOK), 'utf8');

const fold = (text: string) =>
  text
    .toLowerCase()
    .replace(/\([^)]*\)/g, '')
    .replace(/[^a-z]+/g, ' ')
    .trim();

/** The term or its plural is the blank, or nearly all of a side. */
function isAsked(term: string, sides: string[]) {
  const singular = fold(term);
  const forms = [singular, `${singular}s`, `${singular}es`, singular.replace(/y$/, 'ies')];
  return sides
    .map(fold)
    .some((side) => forms.some((form) => ` ${side} `.includes(` ${form} `) && form.length >= side.length * 0.8));
}

async function shareAsked(edit: (text: string) => string) {
  const rows = read('terms.tsv')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'));
  let asked = 0;
  for (const [file, terms] of groupBy(rows, (row) => row[0]!)) {
    const { drafts } = await rankedFrom(edit(read(file)), 3 * terms.length);
    const sides = drafts.flatMap((draft) =>
      draft.kind === 'cloze' ? [sidesOf(draft).answer] : [draft.front, draft.back],
    );
    asked += terms.filter((row) => isAsked(row[2]!, sides)).length;
  }
  return asked / rows.length;
}

describe.skipIf(!existsSync(TEXTBOOK))('a textbook, with three drafts for each term of its glossary', () => {
  it('is asked at least 88% of its terms', async () => {
    expect(await shareAsked((text) => text)).toBeGreaterThanOrEqual(0.88);
  });

  it('is asked at least 60% of them with the bold taken out', async () => {
    expect(await shareAsked((text) => text.replaceAll('**', ''))).toBeGreaterThanOrEqual(0.6);
  });
});
