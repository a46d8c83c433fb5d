import { child, children, type Element, textOf } from '../../markup.ts';

/** The LaTeX that MathML carries, or else LaTeX for its fractions, roots and scripts. */
export function formulaOf(math: Element): string {
  const given = math.attributes.alttext ?? textOf(child(child(math, 'semantics'), 'annotation'));
  const tex = (given.trim() || texOf(math)).replace(/\s+/g, ' ').trim();
  return tex && `$${tex.replace(/^\{\\(?:display|text)style (.*)\}$/, '$1').trim()}$`;
}

function texOf(element: Element): string {
  const name = element.name.replace(/^m:/, '');
  if (name.startsWith('annotation')) return '';
  const parts = children(element).map(texOf);
  const [first = '', second = '', third = ''] = parts;
  if (name === 'mfrac') return `\\frac{${first}}{${second}}`;
  if (name === 'msqrt') return `\\sqrt{${parts.join('')}}`;
  if (name === 'mroot') return `\\sqrt[${second}]{${first}}`;
  if (name === 'msup' || name === 'mover') return `${first}^{${second}}`;
  if (name === 'msub' || name === 'munder') return `${first}_{${second}}`;
  if (name === 'msubsup' || name === 'munderover') return `${first}_{${second}}^{${third}}`;
  if (name === 'mfenced') return `(${parts.join(',')})`;
  if (name === 'mtext') return `\\text{${textOf(element)}}`;
  return parts.length > 0 ? parts.join('') : textOf(element).trim();
}
