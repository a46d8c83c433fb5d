import type { Style } from '../marked-text.ts';

const SIGNS: [Style, elements: RegExp, css: RegExp][] = [
  ['bold', /^(?:b|strong|dfn)$/, /font-weight: ?(?:bold|[6-9]00)/i],
  ['italic', /^(?:i|em)$/, /font-style: ?italic/i],
  ['underline', /^(?:u|ins)$/, /text-decoration(?:-line)?: ?underline/i],
  [
    'highlight',
    /^mark$/,
    /background(?:-color)?: ?(?!transparent|white|none|inherit|initial|#fff(?:fff)?\b|rgba?\(255, ?255, ?255)[#\w]/i,
  ],
];

/** The styles inside an element, given its CSS declarations and the styles around it. */
export function stylesOfElement(name: string, css: string, outer: readonly Style[]): readonly Style[] {
  const styles = new Set(outer);
  for (const [style, elements, declaration] of SIGNS) {
    // A link is underlined, and a block may be shaded, without standing out from its sentence.
    const counts = name === 'span' || name === 'font' || (name !== 'a' && style !== 'highlight');
    if (elements.test(name) || (counts && declaration.test(css))) styles.add(style);
  }
  if (/font-weight: ?(?:normal|400)/i.test(css)) styles.delete('bold');
  return [...styles];
}

/** A class's declarations are cut to this length, which bounds the work for each element that has the class. */
const MAX_DECLARATIONS_LENGTH = 1000;

/** Adds the declarations of rules such as `.term` and `span.term`, by class. Editors export emphasis that way. */
export function addClassRules(css: string, rules: Map<string, string>): void {
  for (const rule of css.split('}')) {
    const [selectors = '', declarations = ''] = rule.split('{').slice(-2);
    for (const selector of selectors.slice(selectors.lastIndexOf('/') + 1).split(',')) {
      const name = /^\w*\.([\w-]+)$/.exec(selector.trim())?.[1];
      if (name)
        rules.set(
          name,
          `${rules.get(name) ?? ''};${declarations.slice(0, MAX_DECLARATIONS_LENGTH)}`.slice(-MAX_DECLARATIONS_LENGTH),
        );
    }
  }
}
