import {
  type APIActionRowComponent,
  type APIButtonComponent,
  ButtonStyle,
  ComponentType,
  MessageFlags,
  type RawFile,
} from 'discord.js';
import { MB } from '../../src/lib/limits.ts';
import { localize, localizePlain } from '../../src/protocol/localize.ts';
import { lines, paragraphs, t } from '../../src/protocol/phrase.ts';
import {
  type Button,
  fileBytes,
  fileSize,
  type LinkButton,
  type Reply,
  type ReplyFile,
} from '../../src/protocol/reply.ts';
import { italic, link, type Text } from '../../src/protocol/text.ts';
import { unformatted } from '../common/spans.ts';
import { toContents } from './markdown.ts';

export const DEFAULT_FILE_BYTES = 10 * MB;
/** A request holds 25 MB, its text included. */
export const REQUEST_FILE_BYTES = 24 * MB;
const FILES_PER_MESSAGE = 10;
const MAX_BUTTON_URL_LENGTH = 512;
const TONES = { primary: ButtonStyle.Primary, good: ButtonStyle.Success, bad: ButtonStyle.Danger } as const;

type Row = APIActionRowComponent<APIButtonComponent>;

/** One Discord message. Every field is always sent, so that an edit leaves nothing of the screen before it. */
export interface OutgoingMessage {
  content: string;
  components: Row[];
  files: ReplyFile[];
}

export interface Rendered {
  /** The text in order. The last message holds the buttons and the pictures. */
  screen: [OutgoingMessage, ...OutgoingMessage[]];
  /** Messages of files alone. They have no buttons, so no later press edits them away. */
  extras: OutgoingMessage[];
  /** For a notice, if Discord blocks one of the messages. */
  language: string;
}

/** The largest file, and the most messages, that one reply may use. */
export interface ReplyLimits {
  fileBytes: number;
  messages: number;
}

const DEFAULT_LIMITS: ReplyLimits = { fileBytes: DEFAULT_FILE_BYTES, messages: Infinity };

export function render(reply: Reply, limits = DEFAULT_LIMITS): Rendered {
  const { language, redirect } = reply;
  const buttons = redirect
    ? [[{ label: localizePlain(t('button-open'), language), url: redirect }], ...reply.buttons]
    : reply.buttons;
  const fitting = reply.files.filter((file) => fileSize(file) <= limits.fileBytes);
  const oversized = reply.files.filter((file) => !fitting.includes(file));
  const withNotes = paragraphs(
    reply.text,
    lines(
      ...buttons
        .flat()
        .filter(isTooLong)
        .map(({ label, url }) => link(label, url)),
    ),
    lines(...oversized.map((file) => italic(t('discord-file-too-large', { name: file.name })))),
  );
  const text = localize(withNotes, language);
  const [media = [], ...moreMedia] = batch(fitting.filter((file) => file.kind !== 'document'));
  const extras = [...moreMedia, ...batch(fitting.filter((file) => file.kind === 'document'))];

  let contents = toContents(text);
  if (contents.length > 1 && contents.length + extras.length > limits.messages) {
    // Two of the messages are the notice and the file.
    const shown = contents.slice(0, Math.max(0, limits.messages - extras.length - 2));
    contents = [...shown, ...toContents(localize(t('discord-text-as-file'), language))];
    extras.unshift([{ name: 'message.txt', kind: 'document', bytes: Buffer.from(unformatted(text)) }]);
  }

  const last = { content: contents.pop() ?? '', components: toRows(buttons), files: media };
  // Discord refuses a message with nothing in it.
  if (!last.content && media.length === 0) last.content = '\u200b';
  const screen: Rendered['screen'] = [last];
  screen.unshift(...contents.map(textOnly));
  return { screen, extras: extras.map((files) => ({ ...textOnly(''), files })), language };
}

export function textOnly(content: string): OutgoingMessage {
  return { content, components: [], files: [] };
}

/** A line about work under way. */
export function renderProgress(text: Text, buttons: Button[][] = []): OutgoingMessage {
  return { ...textOnly(toContents(text)[0] ?? ''), components: toRows(buttons) };
}

export function toRequest(message: OutgoingMessage, ephemeral = false): { body: object; files: RawFile[] } {
  return {
    body: {
      content: message.content,
      components: message.components,
      attachments: message.files.map((file, id) => ({ id: String(id), filename: file.name })),
      allowed_mentions: { parse: [] },
      flags: MessageFlags.SuppressEmbeds | (ephemeral ? MessageFlags.Ephemeral : 0),
    },
    files: message.files.map((file) => ({ name: file.name, data: fileBytes(file) })),
  };
}

export function sizeOf(files: ReplyFile[]): number {
  return files.reduce((sum, file) => sum + fileSize(file), 0);
}

/** The data that the core gave the button with this custom id. */
export function buttonData(customId: string): string {
  return customId.replace(/^\d+:/, '');
}

function toRows(buttons: Button[][]): Row[] {
  let count = 0;
  return buttons
    .map((row) => row.filter((button) => !isTooLong(button)))
    .filter((row) => row.length > 0)
    .map((row) => ({ type: ComponentType.ActionRow, components: row.map((button) => toButton(button, count++)) }));
}

function toButton(button: Button, place: number): APIButtonComponent {
  const common = { type: ComponentType.Button, label: button.label } as const;
  if ('url' in button) return { ...common, style: ButtonStyle.Link, url: button.url };
  // Two buttons may carry the same data, and Discord wants their ids to differ.
  const style = button.tone ? TONES[button.tone] : ButtonStyle.Secondary;
  return { ...common, style, custom_id: `${place}:${button.data}` };
}

function isTooLong(button: Button): button is LinkButton {
  return 'url' in button && button.url.length > MAX_BUTTON_URL_LENGTH;
}

function batch(files: ReplyFile[]): ReplyFile[][] {
  const batches: ReplyFile[][] = [];
  for (const file of files) {
    const last = batches.at(-1);
    if (last && last.length < FILES_PER_MESSAGE && sizeOf([...last, file]) <= REQUEST_FILE_BYTES) last.push(file);
    else batches.push([file]);
  }
  return batches;
}
