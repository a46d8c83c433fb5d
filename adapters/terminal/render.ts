import { stripVTControlCharacters, styleText } from 'node:util';
import { localize, localizePlain, withoutIsolates } from '../../src/protocol/localize.ts';
import { lines, paragraphs, t } from '../../src/protocol/phrase.ts';
import type { Button, CommandButton, Tone } from '../../src/protocol/reply.ts';
import { link, type Text } from '../../src/protocol/text.ts';
import { type LinkSupport, type Span, type SpanStyle, toSpans, unformatted } from '../common/spans.ts';
import { escapeControls, jsonLine, toOneLine } from './control-characters.ts';
import type { SavedReply } from './conversation.ts';

type Format = Parameters<typeof styleText>[0];

const STYLES: Record<SpanStyle | 'link', Exclude<Format, readonly unknown[]>> = {
  bold: 'bold',
  italic: 'italic',
  strike: 'strikethrough',
  underline: 'underline',
  code: 'cyan',
  block: 'cyan',
  link: 'blue',
};

const TONES: Record<Tone, Format> = { primary: 'bold', good: 'green', bad: 'red' };

/** An address is always written out, in the colour of a link. */
const LINKS: LinkSupport = { canOpen: () => true, canMask: () => false };

const isCommand = (button: Button): button is CommandButton => 'command' in button;

/** In the order of their numbers. */
export function commandButtons(answer: Pick<SavedReply, 'buttons'>): CommandButton[] {
  return answer.buttons.flat().filter(isCommand);
}

/** A terminal cannot press a link, so link buttons join the text. */
function textWithLinks(answer: SavedReply): Text {
  const links = answer.buttons.flat().map((button) => !isCommand(button) && link(button.label, button.url));
  return localize(paragraphs(answer.text, lines(...links)), answer.language);
}

export function renderJson(answer: SavedReply): string {
  return jsonLine({
    ok: answer.ok,
    view: answer.view,
    text: withoutIsolates(unformatted(textWithLinks(answer))),
    buttons: commandButtons(answer).map(({ label, command }) => ({ label, command })),
    files: answer.files,
    card: answer.card,
    verdict: answer.verdict,
    prefill: answer.prefill,
  });
}

export function renderScreen(answer: SavedReply, { colour, columns }: { colour: boolean; columns: number }): string {
  const paint = (format: Format | undefined, text: string): string =>
    colour && format ? styleText(format, text, { validateStream: false }) : text;
  const show = (span: Span): string => {
    const formats = [...span.styles, ...(span.url === undefined ? [] : (['link'] as const))].map(
      (style) => STYLES[style],
    );
    return paint(formats.length > 0 ? formats : undefined, escapeControls(withoutIsolates(span.text)));
  };

  const numbered = commandButtons(answer);
  const rows: string[] = [];
  for (const row of answer.exit ? [] : answer.buttons) {
    let room = 0;
    for (const button of row.filter(isCommand)) {
      const label = `[#${numbered.indexOf(button) + 1} ${toOneLine(withoutIsolates(button.label))}]`;
      const painted = paint(button.tone && TONES[button.tone], label);
      if (label.length + 2 > room) {
        rows.push(painted);
        room = columns;
      } else rows[rows.length - 1] += `  ${painted}`;
      room -= label.length + 2;
    }
  }
  const text = wrap(toSpans(textWithLinks(answer), LINKS).map(show).join(''), columns);
  const paths = lines(...answer.files.map(({ path }) => t('terminal-file-saved', { path })));
  const saved = escapeControls(withoutIsolates(localizePlain(paths, answer.language)));
  return `${[text, saved, rows.join('\n')].filter(Boolean).join('\n\n')}\n\n`;
}

/** Breaks long lines between words, where the terminal would break them within one. */
function wrap(text: string, columns: number): string {
  let used = 0;
  return text.replace(/\n| ?[^ \n]+| /g, (token) => {
    const width = stripVTControlCharacters(token).length;
    const overflows = used > 0 && used + width > columns && token.startsWith(' ');
    used = token === '\n' ? 0 : overflows ? width - 1 : used + width;
    return overflows ? `\n${token.slice(1)}` : token;
  });
}
