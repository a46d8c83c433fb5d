import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { markdownWriter } from '../../src/formats/markdown/write.ts';
import { makeNote } from '../../src/lib/notes/note.ts';
import { cards, cardsOf, doubts, linesNamed, problemKeys, problemText, read, refusalCode } from './helpers.ts';

const md = { name: 'notes.md' };
const TWO = ['Sun? → star', 'Io? → moon'];

describe('patterns', () => {
  it.each<[string, string[]]>([
    ['\ufeffQ: кот\nA: cat', ['кот → cat']],
    ['Q: Sun?\nA: star\nQ: Io?\nA: moon', TWO],
    ['**Q:** Sun?\n**A:** star\n\n**Q: Io?**\n\nA: moon', TWO],
    ['# Space\n\nQuestion 1: Sun?\nAnswer: star\n\n## More\n\nQ2. Io?\nAns. moon', TWO],
    ['Q:\tSun?\nA:\tstar\nQ:\tIo?\nA:\tmoon', TWO],
    ['Q: Sun? A: star\nQ: Io? A: moon', TWO],
    ['Вопрос: Sun?\nОтвет: star\nВопрос: Io?\nОтвет: moon', TWO],
    ['1. Sun?\nAnswer: star\n2. Io?\nAnswer: moon', TWO],
    ['1. Sun?\n   star\n2. Io?\n   moon', TWO],
    ['Sun?\nstar\n\nIo?\nmoon', TWO],
    ['# Space\n## Sun?\nstar\n\n---\n## Io?\n\nmoon\n## References\nbooks', TWO],
    ['**Sun?**\nstar\n\n**Io?**\nmoon', TWO],
    [
      '<details>\n<summary><b>Sun?</b></summary>\n\nstar\n</details>\n<details><summary>Io?</summary>moon</details>',
      TWO,
    ],
    [
      '### 1. Sun?\n<details><summary>Show answer</summary>\n<p>\nstar\n</p>\n</details>\n\n2. Io?\n<details><summary>Answer</summary>moon</details>',
      TWO,
    ],
    ['- **Sun?**: star\n- **Io?** moon', TWO],
    [
      'Intro text.\n\n| Question | Answer |\n|:--|--:|\n| **Sun?** | [star](http://x.y) |\n| Io? | moon\n\nMore text.',
      TWO,
    ],
    ['> [!question]- Sun?\n> star\n\n> [!faq] Io?\n> moon', TWO],
    ['## Sun? #card\nstar\n## Io? #card\nmoon', TWO],
    ['Sun?::star\n- Io? :: moon', TWO],
    ['Q: Sun?\nA: star\n---\nIo?::moon', TWO],
    [
      'Call `Vec::new()` first.\n\nWhat is `std::cout`?::The output stream',
      ['What is `std::cout`? → The output stream'],
    ],
    [
      'Q: Loop?\nA:\n```py\n# Q: no\nfor x in y:\n\n    a = b_c_d * 2\n---\n```',
      ['Loop? → ```py\n# Q: no\nfor x in y:\n\n    a = b_c_d * 2\n---\n```'],
    ],
    [
      'Q: What is $a_1 * b_2 * c$, or 2*3*4?\nA: See __init__ and <b>',
      ['What is $a_1 * b_2 * c$, or 2*3*4? → See __init__ and <b>'],
    ],
    [
      'C: [Io] orbits [Mars] \\[sic\\]',
      ['[...] orbits Mars [sic] → Io orbits Mars [sic]', 'Io orbits [...] [sic] → Io orbits Mars [sic]'],
    ],
    ['| Code | Meaning |\n|-|-|\n| `a|b` | a \\| b<br>H<sub>2</sub>O &amp; more |', ['`a|b` → a | b\nH₂O & more']],
  ])('%j', async (text, expected) => {
    const parsed = await read(text, md);
    expect(cardsOf(parsed)).toEqual(expected);
    expect(doubts(parsed)).toEqual([]);
  });

  it.each(['A. red\nB. blue', 'A: red\nB: blue\nC: green'])('takes %j for options', async (options) => {
    const parsed = await read(`Q: Pick\n${options}\nAnswer: B`, md);
    expect(cardsOf(parsed)).toEqual(['Pick → blue']);
    expect(doubts(parsed)).toEqual([]);
  });

  it('points out a line between cards', async () => {
    const parsed = await read('Q: sol\nA: sun\n---\nluna is moon\n---\nQ: mar\nA: sea');
    expect(cardsOf(parsed)).toEqual(['sol → sun', 'mar → sea']);
    expect(linesNamed(parsed)).toEqual([4]);
    expect(doubts(parsed)).toHaveLength(1);
  });

  it('names a question that has no answer', async () => {
    expect(linesNamed(await read('Q: sol\nA: sun\nQ: luna\nQ: mar\nA: sea'))).toEqual([3]);
  });

  it('asks about a header row that looks like a card', async () => {
    const parsed = await read('| hola | hello |\n|-|-|\n| gato | cat |');
    expect(doubts(parsed)).toEqual(['read-skipped-header']);
    expect(problemText(parsed)).toContain('hola');
  });

  it('leaves asterisks alone in plain text', async () => {
    expect(await cards('Q: *a*\nA: _b_', { name: 'notes.txt' })).toEqual(['*a* → _b_']);
  });

  it('says that pictures are not in the file', async () => {
    const parsed = await read('Q: What is ![a cell](cell.png)?\nA: ![[x.png|200]]', md);
    expect(cardsOf(parsed)).toEqual(['What is [picture: a cell]? → [picture: x.png]']);
    expect(problemKeys(parsed)).toContain('read-markdown-linked-media');
  });

  it.each([
    '## Sun\nstar\n## Io\nmoon\n## Mars\nplanet',
    'Sun\nstar\n\nIo\nmoon\n\nMars\nplanet',
    '- Sun\n  - star\n- Io\n  - moon\n- Mars\n  - planet',
  ])('asks before it trusts the layout of %j', async (text) => {
    const parsed = await read(text, md);
    expect(cardsOf(parsed)).toEqual(['Sun → star', 'Io → moon', 'Mars → planet']);
    expect(doubts(parsed)).toHaveLength(1);
  });

  it('refuses blocks nested past the limit', async () => {
    expect(await refusalCode('<details>'.repeat(101))).toBe('read-too-deep-at-line');
  });
});

describe('Obsidian', () => {
  it('reads every kind of card, each in the deck of the tag above it', async () => {
    const { notes } = await read(
      '---\ntags: [flashcards/a]\n---\nSome prose.\n\nx::1\n<!-- y::2 -->\n%%\nz::3\n%%\n\n#flashcards/b/c\n[[Page|two]]:::2\n\nfirst\nsecond\n??\nback\n```\na\n\nb\n```\n\n==Io== orbits ==2;;Jupiter;;planet== and `a ==b== c`',
      md,
    );
    expect(notes).toMatchObject([
      { front: 'x', back: '1', deck: 'a' },
      { front: 'two', kind: 'reversed', deck: 'b::c' },
      { front: 'first\nsecond', back: 'back\n```\na\n\nb\n```', kind: 'reversed' },
      { front: '{{c1::Io}} orbits {{c2::Jupiter::planet}} and `a ==b== c`', kind: 'cloze' },
    ]);
  });

  it('carries schedules over', async () => {
    const day = Date.UTC(2025, 2, 1) / 86_400_000;
    const { notes } = await read(
      'a::1 <!--SR:2025-03-01,12,250-->\nb:::2\n<!--SR:!2000-01-01,1,250!2025-03-01,4,270-->\nc\n?\n3\n<!--SR:!fsrs,2025-03-01T08:00:00.000Z,9,8.5,5.1,2,4,1,0,2025-02-20T08:00:00.000Z-->\nd::4',
    );
    expect(notes.map(({ progress }) => progress)).toEqual([
      [{ ord: 0, due: day, interval: 12, ease: 2.5 }],
      [{ ord: 1, due: day, interval: 4, ease: 2.7 }],
      [
        {
          ord: 0,
          due: day,
          interval: 9,
          stability: 8.5,
          difficulty: 5.1,
          reps: 4,
          lapses: 1,
          lastReview: Date.UTC(2025, 1, 20, 8),
        },
      ],
      undefined,
    ]);
  });

  it('takes bold for clozes where a schedule shows that it is', async () => {
    expect(await cards('Just **prose**.\n\nIo is a **moon**\n<!--SR:!2025-03-01,12,250-->', md)).toEqual([
      'Io is a [...] → Io is a moon',
    ]);
  });

  it('finds a vault’s own marker', async () => {
    expect(await cards('#flashcards\n\nSome prose.\n\nSun?;;star\nIo?;;moon', md)).toEqual(TWO);
  });
});

describe('export', () => {
  const roundTrip = async (notes: ReturnType<typeof makeNote>[], deck: string) => {
    const { bytes } = await markdownWriter.write({
      name: deck,
      notes: notes.map((note) => ({ ...note, deck })),
      media: [],
      now: 0,
    });
    return { text: Buffer.from(bytes).toString(), parsed: await read(bytes, md) };
  };

  it('reads like notes', async () => {
    const { text } = await roundTrip(
      [makeNote({ front: 'Sky?', back: 'blue\nby day', options: ['red'], tags: ['a'] })],
      'Colours',
    );
    expect(text).toContain('# Colours\n\nQ: Sky?\nA: blue\n  by day\nWrong: red\nTags: a\n');
  });

  it('gives any card back as it was', async () => {
    const bits = fc.constantFrom(
      'Q: ',
      'A:',
      '# ',
      '\n',
      '\n\n',
      '  ',
      '\t',
      '---',
      '```',
      '**',
      '<!--',
      '{{c1::x}}',
      '\\',
      ',',
      'é',
      'Type: cloze',
    );
    const text = fc.array(bits, { maxLength: 6 }).map((parts) => parts.join('').trim() || 'x');
    const note = fc.record({
      kind: fc.constantFrom('plain' as const, 'reversed' as const),
      front: text,
      back: text,
      hint: text,
      options: fc.array(text, { maxLength: 2 }),
      tags: fc.uniqueArray(text, { maxLength: 2 }),
    });
    const property = fc.asyncProperty(fc.array(note, { minLength: 1, maxLength: 3 }), text, async (notes, deck) => {
      expect((await roundTrip(notes.map(makeNote), deck)).parsed.notes).toMatchObject(
        notes.map((each) => ({ ...each, deck })),
      );
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});
