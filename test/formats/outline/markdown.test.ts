import { describe, expect, it } from 'vitest';
import { blocksOf, outlineOf } from './helpers.ts';

describe('inline', () => {
  it.each([
    ['A **delta** is *flat* and ==wet==.', 'A <bold:delta> is <italic:flat> and <highlight:wet>.'],
    ['**Delta: **a fan of silt', '<bold:Delta:> a fan of silt'],
    ['**三角洲（delta）**是平原。', '<bold:三角洲（delta）>是平原。'],
    ['See [[Rivers/Nile]] and [[Nile#Mouth|its mouth]]. ![[map.png]]', 'See <link:Nile> and <link:its mouth>.'],
    ['Silt %%check%% settles.[^1] ^a1b2c3\n\n[^1]: A footnote.', 'Silt settles.'],
    ['Most #rivers flood. #geo/water #todo', 'Most rivers flood.'],
    ['C# uses `#if` and is #1.', 'C# uses `#if` and is #1.'],
    ['The Nile is long [length:: 6650 km].', 'The Nile is long length: 6650 km.'],
    ['So $a_1 * b_1 * c$ costs $5 or $6.', 'So $a_1 * b_1 * c$ costs $5 or $6.'],
    ['So \\(x^2\\) is\n$$\ny\n- 1\n$$', 'So $x^2$ is\n$y - 1$'],
    [
      'H<sub>2</sub>O is <u>wet</u> &amp; <span style="font-weight:700">cold</span>.',
      'H₂O is <underline:wet> & <bold:cold>.',
    ],
    ['Use List<String> for ~5 or ~6 ~~wrong~~ names.', 'Use List<String> for ~5 or ~6 names.'],
    ['A [ford](https://example.org) is shallow. ![map](a.png)', 'A ford is shallow.'],
  ])('%s', async (markdown, text) => {
    expect(await blocksOf(markdown, 'a.md')).toEqual([text]);
  });
});

describe('blocks', () => {
  it('takes the title from front matter, and drops properties and queries', async () => {
    const text = '---\ntitle: "Rivers"\ntags:\n  - geo\n---\nup:: [[Home]]\n\nSilt is fine.\n\n```dataview\nLIST\n```';
    expect(await outlineOf(text)).toMatchObject({
      format: 'markdown',
      title: 'Rivers',
      blocks: [{ text: 'Silt is fine.' }],
    });
  });

  it.each([
    ['## Rivers {#r}\n**Deltas**\nThey are flat.', ['## Rivers', '### Deltas', 'They are flat.']],
    ['Silt is fine.\n---\nSand is not.', ['Silt is fine.', 'Sand is not.']],
    ['> [!tip]- Delta\n> A fan of silt.\n\n> Said once.', ['callout: Delta\nA fan of silt.', 'quote: Said once.']],
    ['1. Nile\n\t- [x] long\n2. Po', ['1. Nile', '  - long', '1. Po']],
    ['| River | Sea |\n|-|-|\n| **Po** | a<br>b |', ['headed table: River | Sea / <bold:Po> | a\nb']],
    ['<table><tr><td>Po</td><td>Italy</td></tr></table>', ['table: Po | Italy']],
    ['```\n%% kept %%\n# kept\n```\n\n    x = f(1);', ['code: %% kept %%\n# kept', 'code: x = f(1);']],
    ['Delta\n: a fan of silt', ['Delta: a fan of silt']],
    [
      '<details>\n<summary>Why flat?</summary>\n\nSilt settles.\n</details>\n\nNext.',
      ['- Why flat?', '  - Silt settles.', 'Next.'],
    ],
  ])('%j', async (markdown, blocks) => {
    expect(await blocksOf(markdown, 'a.md')).toEqual(blocks);
  });

  it('reads a page from Notion', async () => {
    const page =
      '# Rivers\n\nCreated: May 2, 2024\nTerm: Spring\nRoom: 4\n\n<aside>\n💡 A **ford** is shallow.\n\n</aside>\n\n- Why flat?\n    \n    Silt settles.\n    \n\nTwo kinds exist.\n\n    - bird foot';
    expect(await blocksOf(page, `Rivers ${'0a'.repeat(16)}.md`)).toEqual([
      '# Rivers',
      'callout: A <bold:ford> is shallow.',
      '- Why flat?',
      '  - Silt settles.',
      'Two kinds exist.',
      '- bird foot',
    ]);
  });

  it('keeps definitions that stand where properties would', async () => {
    expect(await blocksOf('# Rivers\n\nDelta: a fan of silt\nSource: where it starts\n')).toEqual([
      '# Rivers',
      'Delta: a fan of silt\nSource: where it starts',
    ]);
  });

  it('is still Markdown after an opening in HTML', async () => {
    expect(await blocksOf('<head>\n<link rel="icon">\n</head>\n\n# Rivers\n\n- Po')).toEqual(['# Rivers', '- Po']);
  });
});
