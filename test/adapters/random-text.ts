import fc from 'fast-check';
import { localize } from '../../src/protocol/localize.ts';
import type { Text, TextNode } from '../../src/protocol/text.ts';

/** Strings that Discord would read as markup. */
export const MARKUP = [
  '@everyone',
  '@here',
  '||x||',
  '__init__',
  '_a_',
  '**b**',
  '*c*',
  '~~d~~',
  '`e`',
  '```js\nf\n```',
  '# g',
  '-# h',
  '> i',
  '>>> j',
  '- k',
  '* l',
  '1. m',
  '[n](https://example.com)',
  '<@123456789012345678>',
  '<@&1>',
  '<#1>',
  '</go:1>',
  '<:wave:1>',
  '<a:wave:1>',
  '<t:0:R>',
  ':smile:',
  '\\*',
  '<https://example.com>',
];

const PIECES = [
  ...MARKUP,
  ...'\\*_~|`<>[]():#-@. \n1a',
  '@ben',
  'ben',
  '<b>',
  '&amp;',
  'https://a.b/_c_',
  'http://',
  'я',
  '漢',
  '😀',
];

const URLS = [
  'https://example.com/',
  'https://example.com/a_(b)',
  'https://example.com/**a**__b__~~c~~/@ben',
  'tg://user?id=1',
  'not an @address',
  '',
];

const STYLES = ['bold', 'italic', 'underline', 'strike', 'highlight', 'code', 'subscript', 'superscript'] as const;

/** Nested trees of every element, whose strings are full of markup and mentions. */
export function textTrees(morePieces: string[] = []): fc.Arbitrary<Text> {
  const words = fc.array(fc.constantFrom(...PIECES, ...morePieces), { maxLength: 4 }).map((parts) => parts.join(''));
  const element = <Fields extends object>(type: string, fields: Fields) =>
    fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true }) as fc.Arbitrary<TextNode>;
  const leaf = fc.oneof(
    { arbitrary: words, weight: 8 },
    element('codeBlock', { text: words }),
    element('formula', { tex: words, display: fc.boolean() }),
    element('picture', { name: words, alt: words }),
    element('blank', { hint: words }),
    element('command', { name: fc.constant('decks') }),
  );
  function trees(depth: number): fc.Arbitrary<Text> {
    if (depth === 0) return fc.array(leaf, { maxLength: 2 });
    const content = trees(depth - 1);
    const node = fc.oneof(
      { arbitrary: leaf, weight: 6 },
      ...STYLES.map((style) => element(style, { content })),
      element('link', { content, url: fc.constantFrom(...URLS) }),
      element('ruby', { content, reading: words }),
      element('list', { items: fc.array(content, { maxLength: 2 }), ordered: fc.boolean() }),
      element('table', {
        rows: fc.array(fc.array(content, { maxLength: 2 }), { maxLength: 2 }),
        hasHeader: fc.boolean(),
      }),
    );
    return fc.array(node, { maxLength: 3 });
  }
  // As in every reply, `localize` has dropped the elements that are empty.
  return trees(3).map((tree) => localize(tree, 'en'));
}
