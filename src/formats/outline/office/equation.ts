import { child, children, type Element, textOf } from '../../markup.ts';
import { attribute } from '../../office/package.ts';

/** An equation of Word or PowerPoint as `$…$`. */
export function readEquation(equation: Element): string {
  const tex = texOf(equation).replace(/\s+/g, ' ').trim();
  return tex && `$${tex}$`;
}

const escaped = (text: string): string => text.replace(/[{}%#$&]/g, '\\$&');

function texOf(element: Element | undefined): string {
  if (!element || /Pr$|^del$/.test(element.name)) return '';
  const part = (name: string): string => texOf(child(element, name));
  const script = (mark: string, name: string): string => part(name).replace(/^.+$/s, (tex) => `${mark}{${tex}}`);
  const setting = (name: string): string | undefined =>
    attribute(child(child(element, `${element.name}Pr`), name), 'val');
  const each = (name: string): string[] => children(element, name).map(texOf);
  switch (element.name) {
    case 't':
      return escaped(textOf(element));
    case 'f':
      return `${setting('type') === 'noBar' ? '\\binom' : '\\frac'}{${part('num')}}{${part('den')}}`;
    case 'sSup':
    case 'sSub':
    case 'sSubSup':
      return part('e') + script('_', 'sub') + script('^', 'sup');
    case 'sPre':
      return `{}${script('_', 'sub')}${script('^', 'sup')}${part('e')}`;
    case 'rad':
      return `\\sqrt${part('deg').replace(/^.+$/s, '[$&]')}{${part('e')}}`;
    case 'd':
      return (
        escaped(setting('begChr') ?? '(') + each('e').join(setting('sepChr') ?? '|') + escaped(setting('endChr') ?? ')')
      );
    case 'nary':
      return `${setting('chr') ?? '∫'}${script('_', 'sub')}${script('^', 'sup')} ${part('e')}`;
    case 'limLow':
      return part('e') + script('_', 'lim');
    case 'func':
      return `${part('fName')} ${part('e')}`;
    case 'bar':
      return `\\overline{${part('e')}}`;
    case 'acc':
      return `\\${ACCENTS.get(setting('chr')) ?? 'hat'}{${part('e')}}`;
    case 'm':
      return `\\begin{matrix}${each('mr').join('\\\\')}\\end{matrix}`;
    case 'mr':
      return each('e').join('&');
    case 'eqArr':
      return each('e').join(';\\ ');
    default:
      return children(element).map(texOf).join('');
  }
}

const ACCENTS = new Map<string | undefined, string>([
  ['\u20d7', 'vec'],
  ['\u0305', 'bar'],
  ['\u0304', 'bar'],
  ['\u0307', 'dot'],
  ['\u0308', 'ddot'],
  ['\u0303', 'tilde'],
]);
