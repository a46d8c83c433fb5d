import { describe, expect, it } from 'vitest';
import { zip } from '../documents.ts';
import { bookParts } from './files.ts';
import { blocksOf, outlineOf, problemKeys, refusalOf, show } from './helpers.ts';

describe('a web page', () => {
  it.each([
    [
      '<nav>Home</nav><div>Log in</div><main><h2>Deltas<a href="#d">¶</a></h2><p>They\nare <em>flat</em>.<sup><a href="#n">1</a></sup></main>',
      ['## Deltas', 'They are <italic:flat>.'],
    ],
    [
      '<style>.c1{font-weight:700}</style><p>A <span class="c0 c1">ford</span> is low.<script>x</script><p hidden>No.',
      ['A <bold:ford> is low.'],
    ],
    ['<ol><li><p>Nile</p><ul><li>long</ul><li>Po</ol>', ['1. Nile', '  - long', '1. Po']],
    [
      '<dl><dt>Delta</dt><dd><p>A fan.</p></dd><dt>Ford<dd>A crossing.</dl>',
      ['<bold:Delta>: A fan.', '<bold:Ford>: A crossing.'],
    ],
    [
      '<table><tr><th>Land<th>River<tr><td rowspan=2>Italy<td>Po<tr><td>Arno</table>',
      ['headed table: Land | River / Italy | Po / Italy | Arno'],
    ],
    ['<aside>Mind CO<sub>2</sub>.</aside><pre>a\n b</pre>', ['callout: Mind CO₂.', 'code: a\n b']],
    ['<p>So <math><mfrac><mi>a</mi><mn>2</mn></mfrac></math> is <code>half</code>.', ['So $\\frac{a}{2}$ is `half`.']],
  ])('%s', async (body, blocks) => {
    expect(await blocksOf(`<!DOCTYPE html>${body}`)).toEqual(blocks);
  });
});

describe('a book', () => {
  const entry = (href: string, label: string, below = ''): string =>
    `<li><a href="${href}">${label}</a><ol>${below}</ol></li>`;
  const parts = bookParts(
    {
      'cover.xhtml': '<p>A cover.</p>',
      'legal.xhtml': '<section epub:type="copyright-page"><p>Printed here.</p></section>',
      'z one.xhtml': '<h2>Deltas</h2><p>A <span class="term">delta</span> is flat.<a id="p1"/></p><h3>Silt</h3>',
      'split.xhtml': '<h3>Sand</h3><p>It is coarse.</p>',
      'a.xhtml': '<p>A ford is low.</p>',
      'b.xhtml': '<h1>Stones</h1><p>They help.</p>',
      'last.xhtml': '<h1>Index</h1><p>delta, 1</p><p>ford, 2</p>',
    },
    entry('z%20one.xhtml', 'I') +
      entry('a.xhtml#top', 'Fords', entry('b.xhtml', 'Stones')) +
      entry('last.xhtml', 'Index'),
  );

  it('has its chapters at level 1 in the order of the spine, and nothing that stands around them', async () => {
    const outline = await outlineOf(zip(parts));
    expect(outline).toMatchObject({ format: 'epub', title: 'Rivers' });
    expect(outline.blocks.map(show)).toEqual([
      '# Deltas',
      'A <bold:delta> is flat.',
      '## Silt',
      '## Sand',
      'It is coarse.',
      '# Fords',
      'A ford is low.',
      '## Stones',
      'They help.',
    ]);
    expect(problemKeys(outline)).toEqual(['outline-book-parts', 'outline-left-out-contents']);
  });

  it('is refused when its text is encrypted, but not for a scrambled font', async () => {
    const encrypting = (name: string): Uint8Array =>
      zip({
        ...parts,
        'META-INF/encryption.xml': `<encryption><e:EncryptedData><e:CipherReference URI="${name}"/></e:EncryptedData></encryption>`,
      });
    expect(await refusalOf(encrypting('OPS/z%20one.xhtml'))).toBe('outline-book-locked');
    expect(await blocksOf(encrypting('OPS/font.otf'))).toContain('# Deltas');
  });

  it('tells of a chapter that is missing', async () => {
    const { 'OPS/b.xhtml': missing, ...rest } = parts;
    expect(problemKeys(await outlineOf(zip(rest)))).toContain('outline-missing-parts');
  });
});
