import { createRequire } from 'node:module';

/** Typeset text or mathematics. Sizes are in thousandths of an em, and its origin is the left end of its baseline. */
export interface Box {
  svg: string;
  width: number;
  ascent: number;
  descent: number;
}

/** Gives nothing for LaTeX that cannot be drawn. */
export type Typesetter = (tex: string, display: boolean) => Box | undefined;

/** The parts of MathJax that are used here. Its package has no types. */
interface MathJax {
  startup: { adaptor: { innerHTML(node: unknown): string }; output: unknown };
  _: {
    mathjax: {
      mathjax: { document(source: string, options: object): { convert(tex: string, options: object): unknown } };
    };
    input: { tex_ts: { TeX: new (options: object) => unknown } };
  };
}

/** None of these loads anything, makes a link or keeps state outside its own parser. */
const PACKAGES = [
  'ams',
  'newcommand',
  'boldsymbol',
  'braket',
  'cancel',
  'color',
  'mathtools',
  'mhchem',
  'gensymb',
  'configmacros',
];

/** Shorthands that notes written for KaTeX take for granted. */
const MACROS = {
  ...Object.fromEntries([...'RNZQC'].map((letter) => [letter, `\\mathbb{${letter}}`])),
  bm: ['\\boldsymbol{#1}', 1],
};

/** The renderer would read a file or an address that these name. */
const REFERS_OUTSIDE = /<(?:image|use|a|foreignObject)\b|href|url\(/i;
/** Characters that MathJax leaves to the font, and that the font lacks. */
const NO_GLYPH = /<text[^>]*>[^<]*[^<\u0020-\u052f\u1e00-\u2bff]/;

let loading: Promise<MathJax> | undefined;

function load(): Promise<MathJax> {
  const { init } = createRequire(import.meta.url)('mathjax') as { init: (config: object) => Promise<MathJax> };
  return init({
    loader: { load: ['input/tex-base', 'output/svg', ...PACKAGES.map((name) => `[tex]/${name}`)] },
    svg: { fontCache: 'none' },
  });
}

/** Each typesetter has a parser of its own, so a macro defined on one card is unknown on every other. */
export async function createTypesetter(): Promise<Typesetter> {
  const { startup, _: classes } = await (loading ??= load());
  const document = classes.mathjax.mathjax.document('', {
    InputJax: new classes.input.tex_ts.TeX({ packages: ['base', ...PACKAGES], macros: MACROS }),
    OutputJax: startup.output,
  });
  return (tex, display) => {
    try {
      return toBox(startup.adaptor.innerHTML(document.convert(tex, { display })));
    } catch {
      // MathJax throws on some input, such as nesting deep enough to overflow the stack.
      return undefined;
    }
  };
}

function toBox(markup: string): Box | undefined {
  const [, viewBox, svg] = /^<svg[^>]* viewBox="([^"]+)"[^>]*>(.*)<\/svg>$/s.exec(markup) ?? [];
  if (!viewBox || !svg || svg.includes('data-mjx-error') || REFERS_OUTSIDE.test(svg) || NO_GLYPH.test(svg))
    return undefined;
  const [, top = 0, width = 0, height = 0] = viewBox.split(' ').map(Number);
  // In a browser, MathJax's style sheet gives a table's rules their width.
  const ruled = svg.replace(/ data-(?:line|frame)=/g, ' stroke-width="70" fill="none"$&');
  return width > 0 ? { svg: ruled, width, ascent: -top, descent: height + top } : undefined;
}
