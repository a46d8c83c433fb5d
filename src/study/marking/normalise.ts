import { findFormulas } from '../../images/formula-syntax.ts';

/* eslint-disable deckhand/no-sentences -- names of LaTeX commands */
const GREEK_NAMES =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon phi chi psi omega';
/* eslint-enable deckhand/no-sentences */

const GREEK_ALPHA = 0x3b1;

/** LaTeX commands as they are typed. Any other becomes its own name, as `\sin` does. */
const COMMANDS = new Map<string, string>([
  ...GREEK_NAMES.split(' ').flatMap((name, index): [string, string][] => {
    const letter = String.fromCodePoint(GREEK_ALPHA + index);
    const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
    return [
      [name, letter],
      [capitalised, letter.toUpperCase()],
    ];
  }),
  ...Object.entries({
    cdot: '*',
    times: '*',
    div: '/',
    pm: '±',
    le: '≤',
    leq: '≤',
    ge: '≥',
    geq: '≥',
    ne: '≠',
    neq: '≠',
    approx: '≈',
    infty: '∞',
    to: '→',
    rightarrow: '→',
    sqrt: '√',
    circ: '°',
    sum: '∑',
    int: '∫',
    partial: '∂',
    cup: '∪',
    cap: '∩',
    in: '∈',
    mid: '|',
    varepsilon: 'ε',
    varphi: 'φ',
  }),
]);

const LAYOUT = /\\(?:left|right|[bB]igg?[lr]?|displaystyle|q?quad)(?![a-zA-Z])|\\[,;:! ]/g;
const FONT = /\\(?:text(?:bf|it|rm)?|math(?:rm|bf|it|sf)|operatorname|ce)\s*\{([^{}]*)\}/g;
const GROUP = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}|\w`;
const FRACTION = new RegExp(String.raw`\\[dt]?frac\s*(${GROUP})\s*(${GROUP})`, 'g');

/** LaTeX as someone would type it: `\frac{\pi}{2}` is `(π)/(2)`. */
function fromLatex(tex: string): string {
  return tex
    .replace(LAYOUT, ' ')
    .replace(FONT, ' $1 ')
    .replace(FRACTION, '$1/$2')
    .replace(FRACTION, '$1/$2')
    .replace(/\\([a-zA-Z]+)/g, (_, name: string) => ` ${COMMANDS.get(name) ?? name} `)
    .replace(/\\([^])|[{}]/g, (brace, escaped?: string) => escaped ?? (brace === '{' ? '(' : ')'))
    .replace(/\^[( ]*°[ )]?\)?/g, '°')
    .replace(/\s+(?=[([])/g, '');
}

function withoutLatex(text: string): string {
  const formulas = findFormulas(text);
  if (formulas.length === 0) return /\\[a-zA-Z]{2}|[_^]\{/.test(text) ? fromLatex(text) : text;
  let result = '';
  let from = 0;
  for (const { tex, start, end } of formulas) {
    result += text.slice(from, start) + fromLatex(tex);
    from = end;
  }
  return result + text.slice(from);
}

/* eslint-disable deckhand/no-sentences -- spellings that are compared, never shown */
const SPELLINGS: [RegExp, string][] = [
  [/[\u200b-\u200f\u2060\u00ad\u0640]|\ufe0f/g, ''],
  [/```\w*\n|`/g, ''],
  [/[‐‑‒–—−]/g, '-'],
  [/[‘’ʼ′]/g, "'"],
  [/[“”„«»]/g, '"'],
  [/[×⋅∙]|(?<![\p{sc=Han}\p{sc=Katakana}])·/gu, '*'],
  [/[÷⁄∕]/g, '/'],
  // The charge of an ion: Cl⁻ is typed Cl-.
  [/\^(?:\(([+-])\)|([+-])$)/g, '$1$2'],
  [/\^\((\d[+-])\)/g, ' $1'],
  [/\^\((\d+)\)/g, '^$1 '],
  [/♯/g, '#'],
  [/(?<=\d) ?per ?cent\b/gi, '%'],
  [/(?<=\d) ?degrees?\b/gi, '°'],
  [/^(\d[\d.,]*) ?([$€£¥])$/, '$2$1'],
  [/(?<=\d)'s\b/g, 's'],
  [/≤/g, '<='],
  [/≥/g, '>='],
  [/≠/g, '!='],
  [/→/g, '->'],
  [/±/g, '+-'],
  [/\+\/-/g, '+-'],
  [/(?<!\p{L})sqrt(?!\p{L})/giu, '√'],
  [/^(?:[-*•] )(?=\p{L}{4})/gmu, ''],
  [/(?<=\p{L}\p{L}) & (?=\p{L}\p{L})/gu, ' and '],
  [/\bcan't\b/gi, 'can not'],
  [/\bwon't\b/gi, 'will not'],
  [/\b(do|does|did|is|are|was|were|has|have|had|could|would|should|must)n'?t\b/gi, '$1 not'],
];
/* eslint-enable deckhand/no-sentences */

/** Normalises character width, dashes, quotes, operators and LaTeX. Case is kept. */
export function normalise(text: string): string {
  // Left to itself, NFKC would turn 10² into 102 and 1½ into 11/2.
  const plain = withoutLatex(text)
    .replace(/[⁰¹²³⁴-⁻ⁿ]+/g, '^($&)')
    .replace(/[¼-¾⅐-⅞]/g, ' $&')
    .replace(/´/g, "'")
    .replace(/(?<=\d ?)º(?=[CF])/g, '°')
    .normalize('NFKC');
  const spelled = SPELLINGS.reduce((result, [pattern, spelling]) => result.replace(pattern, spelling), plain);
  return spelled.replace(/\s+/g, ' ').trim();
}
