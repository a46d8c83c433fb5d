import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { unformatted } from '../../adapters/common/spans.ts';
import { toContents } from '../../adapters/discord/markdown.ts';
import { format, type Formatted } from '../../adapters/telegram/entities.ts';
import { renderJson, renderScreen } from '../../adapters/terminal/render.ts';
import {
  bold,
  code,
  codeBlock,
  commandName,
  italic,
  link,
  strike,
  type Text,
  type TextNode,
  underline,
} from '../../src/protocol/text.ts';
import { rendered } from '../stand-ins/discord/markdown.ts';
import { running } from '../stand-ins/discord/scripted.ts';
import type { Shown } from '../stand-ins/driver.ts';
import { checkText } from '../stand-ins/telegram/rules.ts';
import { scriptedBot } from '../stand-ins/telegram/scripted.ts';
import { pings } from '../stand-ins/telegram/world.ts';
import { textTrees } from './random-text.ts';

const URL = 'https://example.com/';
const RUNS = { seed: 1, numRuns: 1000 };

const list = (ordered: boolean, ...items: Text[]): TextNode => ({ type: 'list', items, ordered });
const table = (hasHeader: boolean, ...rows: string[][]): TextNode => ({
  type: 'table',
  hasHeader,
  rows: rows.map((row) => row.map((cell) => [cell])),
});

/** Each element: its tree, its words, Discord's Markdown, and Telegram's entities with the text that each covers. */
const ELEMENTS: [name: string, tree: Text, words: string, markdown: string, entities: string[]][] = [
  ['nested styles', [bold(['a ', italic(['b'])])], 'a b', '**a **\u200b***b***', ['bold a ', 'bold b', 'italic b']],
  ['underline and strike', [underline([strike(['a'])])], 'a', '~~__a__~~', ['underline a', 'strikethrough a']],
  ['styled code', [bold([code(['a'])])], 'a', '**`a`**', ['code a']],
  ['a highlight', [{ type: 'highlight', content: ['a'] }], 'a', '**__a__**', ['bold a', 'underline a']],
  ['a subscript', ['H', { type: 'subscript', content: ['2'] }, 'O'], 'H₂O', 'H₂O', []],
  ['a superscript', ['x', { type: 'superscript', content: [bold(['n+1'])] }], 'xⁿ⁺¹', 'xⁿ⁺¹', []],
  ['a subscript without small letters', ['V', { type: 'subscript', content: ['б'] }], 'V_(б)', 'V\\_(б)', []],
  ['a reading', [{ type: 'ruby', content: ['漢字'], reading: 'かんじ' }], '漢字(かんじ)', '漢字(かんじ)', []],
  ['an empty reading', [{ type: 'ruby', content: ['字'], reading: '' }], '字', '字', []],
  ['a formula', [{ type: 'formula', tex: 'a_1^*', display: false }], 'a_1^*', '`a_1^*`', ['code a_1^*']],
  ['a bare link', [link([URL], URL)], URL, `<${URL}>`, [`text_link ${URL}`]],
  ['a link with a blank label', [link([' '], URL)], URL, `<${URL}>`, [`text_link ${URL}`]],
  ['a link that would mention a user', [link(['a'], 'tg://user?id=1')], 'a: tg://user?id=1', 'a: tg\\://user?id=1', []],
  ['a list', [list(false, ['a'], [bold(['b'])])], '• a\n• b', '• a\n• **b**', ['bold b']],
  [
    'a list in a list',
    [list(true, ['a\n', list(false, ['b'], ['c'])], ['d'])],
    '1. a\n   • b\n   • c\n2. d',
    '1\\. a\n   • b\n   • c\n2\\. d',
    [],
  ],
  [
    'a table',
    [table(true, ['a', 'b'], ['one', 'c\nd'])],
    'a    b\n───  ───\none  c d',
    '```\na    b\n───  ───\none  c d\n```',
    ['pre a    b\n───  ───\none  c d'],
  ],
  [
    'a table with wide letters',
    [table(false, ['犬', 'a'], ['dog', 'b'])],
    '犬   a\ndog  b',
    '```\n犬   a\ndog  b\n```',
    ['pre 犬   a\ndog  b'],
  ],
  ['a code block', [bold([codeBlock('*a*')])], '*a*', '```\n*a*\n```', ['pre *a*']],
  ['a picture', [{ type: 'picture', name: 'a.png', alt: 'A wren' }], 'A wren', 'A wren', []],
  [
    'a blank',
    [
      { type: 'blank', hint: '' },
      { type: 'blank', hint: 'verb' },
    ],
    '[…][verb]',
    '\\[…]\\[verb]',
    [],
  ],
  ['a command', [commandName('decks')], '/decks', '/decks', []],
];

const answerWith = (text: Text): Parameters<typeof renderJson>[0] => ({
  ok: true,
  view: 'study',
  language: 'en',
  delivery: 'screen',
  text,
  buttons: [],
  files: [],
});
const inTerminal = (text: Text): string => renderScreen(answerWith(text), { colour: true, columns: Infinity });
const entitiesOf = ({ text, entities }: Formatted): string[] =>
  entities.map(({ type, offset, length }) => `${type} ${text.slice(offset, offset + length)}`);

/** Platforms trim each message, and a code block stands on lines of its own. */
const withoutSpaces = (text: string): string => text.replace(/\s/g, '');

/** A link that a platform masks shows its label alone, so addresses are compared apart from the words. */
const withoutAddresses = (text: string): string =>
  withoutSpaces(text.replace(/:\s+https:\/\/example\.com\/(a_\(b\)|\*\*a\*\*__b__~~c~~\/@ben)?/g, ''));

const addressCount = (text: string): number => text.split(URL).length - 1;

describe('each element of a text', () => {
  it.each(ELEMENTS)('%s', (_, tree, words, markdown, entities) => {
    expect(unformatted(tree)).toBe(words);
    expect(toContents(tree)).toEqual([markdown]);
    expect(rendered(markdown)).toBe(words);
    expect(format(tree, true).map((part) => [part.text, entitiesOf(part)])).toEqual([[words, entities]]);
    expect(stripVTControlCharacters(inTerminal(tree))).toBe(`${words}\n\n`);
    expect(JSON.parse(renderJson(answerWith(tree))).text).toBe(words);
  });

  it('a link with a styled label gives its address once', () => {
    const tree = [link(['the ', bold(['big']), ' site'], URL)];
    expect(unformatted(tree)).toBe(`the big site: ${URL}`);
    expect(toContents(tree)).toEqual([`the **big** site: <${URL}>`]);
    expect(toContents([link([bold(['site'])], URL)])).toEqual([`**[site](<${URL}>)**`]);
    expect(format(tree, false).flatMap(entitiesOf)).toEqual([
      'text_link the ',
      'text_link big',
      'bold big',
      'text_link  site',
    ]);
    expect(inTerminal(tree)).toBe(`the \x1b[1mbig\x1b[22m site: \x1b[34m${URL}\x1b[39m\n\n`);
  });

  it('one long cell does not widen the other rows of a table', () => {
    const [, short] = unformatted([table(false, ['a'.repeat(3000), 'b'], ['c', 'd'])]).split('\n');
    expect(short).toBe(`c${' '.repeat(41)}d`);
  });

  it('a name that formatting cuts in two mentions no one on Telegram, and an email address stays plain', () => {
    expect(format(['@', bold(['ben'])], true).flatMap(pings)).toEqual([]);
    expect(format(['ben@example.com'], true).flatMap(entitiesOf)).toEqual([]);
  });
});

describe('any nested text with markup in its strings', () => {
  it('reads on Discord as its words, with every address', () => {
    fc.assert(
      fc.property(textTrees(), (tree) => {
        const contents = toContents(tree);
        expect(withoutAddresses(contents.map(rendered).join(''))).toBe(withoutAddresses(unformatted(tree)));
        expect(addressCount(contents.join('').replaceAll('\\', ''))).toBe(addressCount(unformatted(tree)));
      }),
      RUNS,
    );
  });

  it('reads in a Telegram group as its words, is accepted, and mentions no one', () => {
    fc.assert(
      fc.property(textTrees(), (tree) => {
        const parts = format(tree, true);
        for (const { text, entities } of parts) checkText(text, entities, 'text');
        expect(withoutAddresses(parts.map(({ text }) => text).join(''))).toBe(withoutAddresses(unformatted(tree)));
        expect(parts.flatMap(pings)).toEqual([]);
      }),
      RUNS,
    );
  });

  it('reads in the terminal as its words, with escapes made visible', () => {
    fc.assert(
      fc.property(textTrees(['\x1b[2J']), (tree) => {
        // eslint-disable-next-line no-control-regex -- takes out colours and styles, and no other escape
        const shown = inTerminal(tree).replace(/\x1b\[\d+m/g, '');
        expect(shown).toBe(`${unformatted(tree).replaceAll('\x1b', '␛')}\n\n`);
      }),
      RUNS,
    );
  });

  /** Long enough to be split between messages, and to pass Telegram's limit on entities. */
  const LONG: Text = [
    ...ELEMENTS.map(([, tree]) => tree),
    ...fc.sample(textTrees(), { seed: 2, numRuns: 200 }),
  ].flatMap((tree) => [...tree, '\n']);

  function expectWhole(shown: Shown[]): void {
    expect(shown.length).toBeGreaterThan(1);
    expect(withoutAddresses(shown.map(({ text }) => text).join('\n'))).toBe(withoutAddresses(unformatted(LONG)));
    expect(shown.flatMap((message) => message.pings)).toEqual([]);
  }

  it('arrives whole in a Discord channel', async () => {
    const rig = await running();
    const room = rig.discord.room('class');
    rig.answers({ text: LONG, public: true });
    await rig.discord.user('Ana', room).send('/go');
    await rig.bot.stop();
    expectWhole(room.messages());
  });

  it('arrives whole in a Telegram group', async () => {
    const { telegram, bot } = await scriptedBot(() => ({ text: LONG, public: true }), { timing: { groupWindowMs: 1 } });
    const room = telegram.room('class');
    await telegram.user('Ana', room).send('/quiz');
    await bot.stop();
    expectWhole(room.messages());
  });
});
