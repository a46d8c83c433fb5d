import { describe, expect, it } from 'vitest';
import { BOLD, docx, paragraph, run, wordParts, wordTable, zip } from '../documents.ts';
import { frame, graphic, presentationParts, shape, slideLine, type TestSlide } from './files.ts';
import { blocksOf, outlineOf, problemKeys, show } from './helpers.ts';

describe('Word', () => {
  const styled = (id: string): string => `<w:pStyle w:val="${id}"/>`;
  const listed = (id: number, level: number): string =>
    `<w:numPr><w:ilvl w:val="${level}"/><w:numId w:val="${id}"/></w:numPr>`;
  const style = (id: string, name: string, rest = ''): string =>
    `<w:style w:styleId="${id}"><w:name w:val="${name}"/>${rest}</w:style>`;
  const STYLES = [
    style('berschrift1', 'heading 1', `<w:rPr>${BOLD}</w:rPr>`),
    style('T2', 'Título 2'),
    style('Mine', 'Mine', '<w:basedOn w:val="T2"/>'),
    style('Loop', 'Loop', '<w:basedOn w:val="Loop"/>'),
    style('Key', 'Key', `<w:rPr>${BOLD}</w:rPr>`),
    style('V1', 'toc 1'),
  ];
  const withStyles = (...blocks: string[]): Uint8Array =>
    zip({
      ...wordParts(...blocks),
      'word/styles.xml': `<w:styles>${STYLES.join('')}</w:styles>`,
      'word/numbering.xml':
        '<w:numbering><w:abstractNum w:abstractNumId="5"><w:lvl><w:numFmt w:val="decimal"/></w:lvl><w:lvl><w:numFmt w:val="bullet"/></w:lvl></w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="5"/></w:num></w:numbering>',
    });

  it('knows headings by localised and inherited styles, and drops the contents', async () => {
    const outline = await outlineOf(
      withStyles(
        paragraph('Rivers\t1', styled('V1')),
        paragraph('Rivers', styled('berschrift1')),
        paragraph('Deltas', styled('Mine')),
        paragraph('They are flat.', styled('Loop')),
      ),
    );
    expect(outline.blocks.map(show)).toEqual(['# Rivers', '## Deltas', 'They are flat.']);
    expect(problemKeys(outline)).toEqual(['outline-left-out-contents']);
  });

  it('keeps emphasis, and accepts tracked changes', async () => {
    const runs = [
      run('A '),
      run('del', BOLD),
      run('ta', '<w:rStyle w:val="Key"/>'),
      run(' is ', '<w:b w:val="0"/>'),
      `<w:del>${run('steep')}</w:del><w:ins>${run('flat', '<w:i/>')}</w:ins>`,
      run(' and ', '<w:u w:val="none"/>'),
      run('wet', '<w:highlight w:val="yellow"/>'),
      run(' land', '<w:u w:val="single"/>'),
    ];
    expect(await blocksOf(withStyles(paragraph(runs.join(''))))).toEqual([
      'A <bold:delta> is <italic:flat> and <highlight:wet> <underline:land>',
    ]);
  });

  it('reads lists with their depth, typed ones too', async () => {
    const file = withStyles(
      paragraph('Rivers flow.', listed(1, 0)),
      paragraph('Po', listed(1, 1)),
      paragraph('No list.', listed(0, 0)),
      paragraph('•\tOb'),
    );
    expect(await blocksOf(file)).toEqual(['1. Rivers flow.', '  - Po', 'No list.', '- Ob']);
  });

  it('ranks headings that are only large or bold', async () => {
    const file = docx(
      paragraph(run('Rivers', '<w:sz w:val="40"/>')),
      paragraph(run('Deltas:', BOLD)),
      paragraph('They are flat and wet.'),
    );
    expect(await blocksOf(file)).toEqual(['# Rivers', '## Deltas', 'They are flat and wet.']);
  });

  it('reads tables, a text box once, and an equation', async () => {
    const box = `<w:txbxContent>${paragraph('Mind the tide.')}</w:txbxContent>`;
    const part = (name: string, text: string): string => `<m:${name}><m:r><m:t>${text}</m:t></m:r></m:${name}>`;
    const file = docx(
      wordTable([
        ['Po', 'Italy'],
        ['Ob', 'Russia'],
      ]),
      paragraph(
        `${run('Speed is ')}<m:oMath><m:f>${part('num', 'a+b')}${part('den', 't')}</m:f></m:oMath><w:r><mc:Choice>${box}</mc:Choice><mc:Fallback>${box}</mc:Fallback></w:r>`,
      ),
    );
    expect(await blocksOf(file)).toEqual([
      'table: Po | Italy / Ob | Russia',
      'Speed is $\\frac{a+b}{t}$',
      'callout: Mind the tide.',
    ]);
  });
});

describe('PowerPoint', () => {
  const pptx = (...slides: TestSlide[]): Uint8Array => zip(presentationParts(...slides));

  it('follows the order of the show, with notes and without what is hidden or only furniture', async () => {
    const outline = await outlineOf(
      pptx(
        { shapes: [shape('ctrTitle', 'Rivers'), shape('subTitle', 'Week 3')] },
        { shapes: [shape('title', 'Old')], hidden: true },
        {
          shapes: [
            shape('body', 'Flat', slideLine('Silt', '<a:pPr lvl="2"/>')),
            shape('title', 'Deltas (cont.)'),
            shape('ftr', 'GEO 1'),
            shape('sldNum', '3'),
          ],
          notes: 'Silt settles.',
        },
        { shapes: [shape('title', 'Questions?')] },
      ),
    );
    expect(outline).toMatchObject({ format: 'pptx', title: 'Rivers', pageUnit: 'slide' });
    expect(outline.blocks.map((block) => `${block.page} ${show(block)}`)).toEqual([
      '1 # Rivers',
      '3 # Deltas',
      '3 - Flat',
      '3   - Silt',
      '3 speaker-note: Silt settles.',
    ]);
    expect(problemKeys(outline)).toEqual(['outline-hidden-slides', 'outline-left-out-closing']);
  });

  it('reads columns one after the other, and a group as a whole', async () => {
    const group = `<p:grpSp><p:grpSpPr>${frame([500, 100, 400, 400])}</p:grpSpPr>${shape([0, 50, 400, 300], 'e', 'f')}${shape([0, 0, 400, 50], 'd')}</p:grpSp>`;
    const shapes = [
      group,
      shape([0, 150, 400, 300], 'b', 'c'),
      shape([0, 100, 400, 50], 'a'),
      shape([0, 0, 900, 80], 'Two banks'),
    ];
    expect(await blocksOf(pptx({ shapes }))).toEqual(['# Two banks', 'a', 'b', 'c', 'd', 'e', 'f']);
  });

  it('takes bullets and sections from the layout', async () => {
    const plain = shape('body').replace(
      '<p:txBody>',
      '<p:txBody><a:lstStyle><a:lvl1pPr><a:buNone/></a:lvl1pPr></a:lstStyle>',
    );
    const file = pptx(
      { shapes: [shape('title', 'Rain')] },
      { shapes: [shape('title', 'Rivers')], layout: '<p:sldLayout type="secHead"/>' },
      {
        shapes: [shape('title', 'Deltas'), shape('body', 'They are flat.')],
        layout: `<p:sldLayout><p:cSld><p:spTree>${plain}</p:spTree></p:cSld></p:sldLayout>`,
      },
    );
    expect(await blocksOf(file)).toEqual(['# Rain', '# Rivers', '## Deltas', 'They are flat.']);
  });

  it('reads tables and SmartArt, and drops a footer that was typed on every slide', async () => {
    const row = (...cells: string[]): string =>
      `<a:tr>${cells.map((text) => `<a:tc><a:txBody>${slideLine(text)}</a:txBody></a:tc>`).join('')}</a:tr>`;
    const point = (id: string): string => `<d:pt modelId="${id}"><d:t>${slideLine(id)}</d:t></d:pt>`;
    const link = (from: string, to: string, order: number): string =>
      `<d:cxn srcId="${from}" destId="${to}" srcOrd="${order}"/>`;
    const diagram = `<d:dataModel><d:ptLst><d:pt modelId="0" type="doc"/>${['Sea', 'Rain', 'Snow'].map(point).join('')}</d:ptLst><d:cxnLst>${link('0', 'Sea', 1)}${link('0', 'Rain', 0)}${link('Rain', 'Snow', 0)}${link('Snow', 'Rain', 0)}</d:cxnLst></d:dataModel>`;
    const footer = shape([0, 900, 100, 10], 'School of Geography');
    const file = pptx(
      {
        shapes: [footer, graphic(`<a:tbl><a:tblPr firstRow="1"/>${row('River', 'Land')}${row('Po', 'Italy')}</a:tbl>`)],
      },
      { shapes: [footer, graphic('<d:relIds r:dm="diagram"/>')], diagram },
      { shapes: [footer] },
    );
    expect(await blocksOf(file)).toEqual(['headed table: River | Land / Po | Italy', '- Rain', '  - Snow', '- Sea']);
  });
});
