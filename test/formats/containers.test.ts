import { describe, expect, it } from 'vitest';
import { cell, ods, odt, openParts, p, row, rtf, table, textStyle } from './containers.ts';
import { zip } from './documents.ts';
import { cards, cardsOf, doubts, problemKeys, read, refusalCode } from './helpers.ts';
import { blocksOf, outlineOf } from './outline/helpers.ts';

const BONES = ['Longest bone? → Femur', 'Smallest bone? → Stapes'];
const NOTES = [
  'A glacier moves because its own weight deforms the ice at its base.',
  'The rubble that it leaves at its edge is called a moraine.',
];

describe('two cards go in at once', () => {
  it.each<[string, string | Uint8Array]>([
    ['odt', odt(p('Longest bone? - Femur') + p('Smallest bone? - Stapes'))],
    ['odt', odt(p('Longest<text:s/>bone?<text:tab/>Femur') + p('Smallest bone?<text:tab/>Stapes'))],
    ['odt', odt(table('T', [row(['Longest bone?', 'Femur']), row(['Smallest bone?', 'Stapes'])]))],
    ['ods', ods(table('T', [row(['Longest bone?', 'Femur']), row(['Smallest bone?', 'Stapes'])]))],
    ['rtf', rtf('Longest bone? - Femur\\par\nSmallest bone? - Stapes\\par\n')],
    [
      'rtf',
      rtf('{\\listtext 1.\\tab}\\ls1 Longest bone?\\tab Femur\\\n{\\listtext 2.\\tab}Smallest bone?\\tab Stapes'),
    ],
    ['rtf', rtf('\\trowd\\intbl Longest bone?\\cell Femur\\cell\\row\\intbl Smallest bone?\\cell Stapes\\cell\\row')],
    ['html', '<table><tr><th>Question<th>Answer<tr><td>Longest bone?<td>Femur<tr><td>Smallest bone?<td>Stapes</table>'],
    ['html', '<dl><dt>Longest bone?<dd><p>Femur</p><dt>Smallest bone?<dd>Stapes</dl>'],
    ['html', '<h2>Longest bone?</h2><p>Femur</p><h2>Smallest\n  bone?</h2><p>Stapes</p>'],
    ['html', '<ol><li>Longest bone? - Femur<li><p>Smallest bone? - Stapes</ol>'],
    [
      'html',
      '<html><nav>Home - Start</nav><script>a = 1</script><details><summary>Bones</summary><details><summary>Longest bone?</summary><p>Femur</details><details><summary><b>Smallest</b> bone?</summary>Stapes</details></details>',
    ],
  ])('%s %#', async (format, content) => {
    const parsed = await read(content);
    expect([parsed.format, cardsOf(parsed), doubts(parsed)]).toEqual([format, BONES, []]);
  });
});

describe('a bank’s answer is the option that stands out', () => {
  const QUESTIONS = [
    ['Longest bone?', 'Ulna', '*Femur', 'Rib'],
    ['Smallest bone?', '*Stapes', 'Tibia', 'Talus'],
  ];
  const bank = (write: (question: string, options: string[]) => string, mark: string): string =>
    QUESTIONS.map(([question = '', ...options], at) =>
      write(
        `${at + 1}. ${question}`,
        options.map((option) => option.replace(/\*(.+)/, mark)),
      ),
    ).join('');
  const LETTERED =
    '<text:list-style style:name="L"><text:list-level-style-number style:num-format="a"/></text:list-style>';

  it.each<[string, string | Uint8Array]>([
    [
      'highlighted in .odt',
      odt(
        bank(
          (question, options) =>
            `${p(question)}<text:list text:style-name="L">${options.map((option) => `<text:list-item>${p(option)}</text:list-item>`).join('')}</text:list>`,
          '<text:span text:style-name="T">$1</text:span>',
        ),
        LETTERED + textStyle('T', 'fo:background-color="#ffff00"'),
      ),
    ],
    [
      'coloured in .rtf',
      rtf(
        bank(
          (question, options) =>
            `\\pard ${question}\\par ${options.map((option, at) => `{\\listtext ${'abc'[at]})}${option}\\par `).join('')}`,
          '{\\cf1 $1}',
        ),
        '{\\colortbl;\\red0\\green160\\blue0;}',
      ),
    ],
    [
      'underlined on a page',
      bank((question, options) => `<p>${question}</p><ol type="A"><li>${options.join('<li>')}</ol>`, '<u>$1</u>'),
    ],
  ])('%s', async (_, content) => {
    const parsed = await read(content);
    expect(cardsOf(parsed)).toEqual(BONES);
    expect(parsed.notes[0]?.options).toEqual(['Ulna', 'Rib']);
  });
});

describe('notes are prose, and give an outline', () => {
  it.each<[string, string | Uint8Array]>([
    ['odt', odt(`<text:h text:outline-level="1">Ice</text:h>${NOTES.map(p).join('')}`)],
    ['rtf', rtf(`\\s1 Ice\\par\\pard ${NOTES.join('\\par ')}`, '{\\stylesheet{\\s1\\b heading 1;}}')],
    ['html', `<!doctype html><h1>Ice</h1><p>${NOTES.join('<p>')}`],
    [
      'odp',
      zip(
        openParts(
          'presentation',
          `<draw:page><draw:frame><draw:text-box>${NOTES.map(p).join('')}</draw:text-box></draw:frame><draw:frame presentation:class="title"><draw:text-box>${p('Ice')}</draw:text-box></draw:frame></draw:page>`,
        ),
      ),
    ],
  ])('%s', async (format, content) => {
    expect(await read(content)).toMatchObject({ format, isProse: true });
    expect(await blocksOf(content)).toEqual(['# Ice', ...NOTES]);
  });

  it('a spreadsheet gives its table', async () => {
    const outline = await outlineOf(ods(table('T', [row(['firn', 'old snow']), row(['tarn', 'a lake'])])));
    expect(outline).toMatchObject({ format: 'ods', blocks: [{ type: 'table', rows: { length: 2 } }] });
  });
});

describe('OpenDocument text', () => {
  it('takes bold from a parent style, and leaves out comments, footnotes and deleted text', async () => {
    const styles = textStyle('Term', 'fo:font-weight="bold"') + textStyle('T1', '', 'style:parent-style-name="Term"');
    const entry = (term: string, rest: string): string =>
      p(`<text:span text:style-name="T1">${term}</text:span> ${rest}`);
    const body =
      `<text:tracked-changes>${p('old - gone')}</text:tracked-changes>` +
      entry('firn', `old snow<office:annotation>${p('check')}</office:annotation>`) +
      entry('dry valley', `no ice<text:note>${p('rare')}</text:note>`);
    const parsed = await read(odt(body, styles));
    expect(cardsOf(parsed)).toEqual(['firn → old snow', 'dry valley → no ice']);
    expect(problemKeys(parsed)).toEqual(['read-word-footnotes']);
  });

  it('is refused when it is locked', async () => {
    const parts = { ...openParts('text', ''), 'META-INF/manifest.xml': '<manifest:encryption-data/>' };
    expect(await refusalCode(zip(parts))).toBe('read-locked');
  });
});

describe('OpenDocument sheets', () => {
  const EMPTY = row([cell('', 'table:number-columns-repeated="16384"')], 'table:number-rows-repeated="1048000"');

  it('become sub-decks, with values as displayed, and without a hidden one', async () => {
    const half = cell('50%', 'office:value-type="percentage" office:value="0.5"');
    const sheets = [
      table('Parts', [row(['half', half]), row(['whole', '100%']), EMPTY]),
      table('Words', [row(['sol', 'sun']), row(['mar', 'sea'])]),
      table('Old', [row(['luz', 'light'])], 'table:style-name="H"'),
    ];
    const hidden = '<style:style style:name="H"><style:table-properties table:display="false"/></style:style>';
    const parsed = await read(ods(sheets.join(''), hidden), { name: 'Week.ods' });
    expect(cardsOf(parsed)).toEqual(['half → 50%', 'whole → 100%', 'sol → sun', 'mar → sea']);
    expect([...new Set(parsed.notes.map(({ deck }) => deck))]).toEqual(['Week::Parts', 'Week::Words']);
    expect(problemKeys(parsed)).toEqual(['read-excel-sheet-hidden']);
  });

  it('read a word that is its own translation, and bound what repeats', async () => {
    const twice = row([cell('hotel', 'table:number-columns-repeated="2"')]);
    const endless = row(['sol', 'sun'], 'table:number-rows-repeated="999999999"');
    const found = await cards(ods(table('T', [row(['mar', 'sea']), twice, endless])));
    expect([...new Set(found)]).toEqual(['mar → sea', 'hotel → hotel', 'sol → sun']);
    expect(found.length).toBeLessThan(30);
  });
});

describe('RTF', () => {
  const FONTS = '{\\fonttbl{\\f0\\fcharset0 Arial;}{\\f1\\fcharset204 Arial;}{\\f2\\fcharset134 Song;}}';

  it.each([
    ["T\\'fcr", 'Tür'],
    ["{\\f1 \\'e4\\'ee\\'ec}", 'дом'],
    ["{\\f2 \\'c9\\'bd}", '山'],
    ["\\u1076\\'e4\\u1072?", 'да'],
    ['{\\uc0\\u955 \\u972 }', 'λό'],
    ["{\\uc2\\u-26108\\'3f\\'3f}x", '騄x'],
    ['\\u-10179?\\u-8704?', '😀'],
    ['H{\\sub 2}O \\{x\\}', 'H₂O {x}'],
    ['a{\\*\\unknown b}{\\v c}{\\field{\\*\\fldinst LINK}{\\fldrslt d}}', 'ad'],
  ])('reads %s', async (written, shown) => {
    expect(await cards(rtf(`one\\tab ${written}\\par two\\tab zwei`, FONTS))).toEqual([`one → ${shown}`, 'two → zwei']);
  });

  it('takes the code page of the file where a font has none', async () => {
    expect(await cards(rtf("yes\\tab \\'e4\\'e0", '\\ansicpg1251'))).toEqual(['yes → да']);
  });

  it('reads lines that are all in bold as cards, although a remark stands among them', async () => {
    const lines = [
      'Ice?: cold',
      'Fire?: hot',
      'Rain?: wet',
      'Sand?: dry',
      'Lead?: heavy',
      'Silk?: soft',
      'Tar?: black',
    ].map((line) => `{\\b ${line}}\\par `);
    const found = await cards(rtf(`${lines.join('')}So\\par it\\par goes\\par`));
    expect(found.slice(0, 3)).toEqual(['Ice? → cold', 'Fire? → hot', 'Rain? → wet']);
  });

  it('is refused when it is cut off or nested too deep', async () => {
    expect(await refusalCode(rtf('a - b').subarray(0, -1))).toBe('read-damaged');
    expect(await refusalCode(rtf('{'.repeat(200)))).toBe('read-too-deep');
  });
});

describe('a web page', () => {
  it('keeps the tags that it speaks of', async () => {
    const page = '<html><details><summary>What is &lt;p&gt;?</summary>A paragraph</details>';
    expect(await cards(page)).toEqual(['What is `<p>`? → A paragraph']);
  });

  it('is decoded as it says', async () => {
    const page = '<html><meta charset="windows-1251"><table><tr><td>yes<td>\xe4\xe0<tr><td>I<td>\xff</table>';
    const parsed = await read(Buffer.from(page, 'latin1'));
    expect([cardsOf(parsed), doubts(parsed)]).toEqual([['yes → да', 'I → я'], []]);
  });

  it('is refused when only a script would fill it', async () => {
    expect(await refusalCode('<!doctype html><div id="app"></div><script>draw()</script>')).toBe('read-is-web-page');
  });

  it('is not a text file whose cards start with a tag', async () => {
    expect(await cards('<p>\ta paragraph\n<div>\ta block, as in <div>')).toHaveLength(2);
  });
});
