import { execFile } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import type { Outcome, Shown } from '../stand-ins/driver.ts';
import type { TelegramShown } from '../stand-ins/telegram/world.ts';
import type { Step } from './student.ts';

const PHONE_WIDTH = 390;

const STYLE = `
  body { margin: 0; background: #f3f1ec; font: 15px/1.35 'Noto Sans', sans-serif; color: #22262b }
  main { display: flex; align-items: flex-start; width: max-content }
  section { width: ${PHONE_WIDTH}px; box-sizing: border-box; padding: 8px 14px 16px }
  .bot, .user { border-radius: 12px; padding: 9px 12px; margin-top: 8px; white-space: pre-wrap; overflow-wrap: anywhere }
  .bot { background: #fff; box-shadow: 0 0 0 1px #0001; unicode-bidi: plaintext }
  .user { background: #3d4752; color: #fff; width: fit-content; max-width: 80%; margin-left: auto }
  .aside { margin-top: 10px; text-align: center; font-size: 13px; color: #676e76 }
  .row { display: flex; gap: 4px; margin-top: 4px }
  .row div { flex: 1 1 0; min-width: 0; padding: 8px 4px; border-radius: 8px; background: #dfdcd4; font-size: 14px;
    text-align: center; white-space: nowrap; overflow: hidden; text-overflow: ellipsis }
  .row .blue { background: #3f6ea5; color: #fff }
  .row .green { background: #3a8158; color: #fff }
  .row .red { background: #b34f46; color: #fff }
  img { display: block; max-width: 100%; margin-bottom: 6px }
  code { font: 13px 'DejaVu Sans Mono', monospace }`;

const TAGS: Record<string, string> = { bold: 'b', italic: 'i', strikethrough: 's', underline: 'u', text_link: 'u' };

const escape = (text: string): string => text.replace(/[<&]/g, (mark) => `&#${mark.charCodeAt(0)};`);

const aside = (text: string): string => `<div class="aside">${escape(text)}</div>`;

/** Only Telegram's stand-in keeps the formatting. */
function styled({ text, entities = [] }: Shown & Partial<TelegramShown>): string {
  let html = '';
  let at = 0;
  for (const { type, offset, length } of entities) {
    const tag = TAGS[type] ?? 'code';
    html += `${escape(text.slice(at, offset))}<${tag}>${escape(text.slice(offset, offset + length))}</${tag}>`;
    at = offset + length;
  }
  return html + escape(text.slice(at));
}

function fileHtml({ name, bytes }: Shown['files'][number]): string {
  if (!/\.(png|jpg|gif)$/.test(name)) return `📎 ${escape(name)}\n`;
  return `<img src="data:image/png;base64,${Buffer.from(bytes).toString('base64')}">`;
}

function messageHtml(message: Shown): string {
  const rows = message.buttons.map((row) =>
    row.map(({ label, colour }) => `<div class="${colour ?? ''}">${escape(label)}</div>`),
  );
  const body = message.files.map(fileHtml).join('') + styled(message);
  return `<div class="bot">${body}</div>${rows.map((row) => `<div class="row">${row.join('')}</div>`).join('')}`;
}

function formHtml({ title, fields }: NonNullable<Outcome['form']>): string {
  const inputs = fields.map(({ label, value }) => `\n${label}: [${value || ' '}]`);
  return `<div class="bot"><b>Form: ${escape(title)}</b>${escape(inputs.join(''))}</div>`;
}

function stepHtml({ kind, what, outcome: { messages, toast, form } }: Step): string {
  const action = {
    typed: `<div class="user">${escape(what)}</div>`,
    uploaded: `<div class="user">📎 ${escape(what)}</div>`,
    tapped: aside(`You tap “${what}”`),
    filled: aside(`You fill in: ${what}`),
    waited: aside(what),
  }[kind];
  return (
    action + messages.map(messageHtml).join('') + (toast ? aside(`(${toast})`) : '') + (form ? formHtml(form) : '')
  );
}

/** Draws each column of steps at a phone's width. It needs Chromium: on the PATH, or named by CHROMIUM. */
export async function drawChat(columns: Step[][], file: string, scale = 1): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-drawing-'));
  const page = join(folder, 'chat.html');
  const chromium = (...flags: string[]) =>
    promisify(execFile)(
      process.env.CHROMIUM ?? 'chromium',
      [
        ...['--headless', '--disable-gpu', '--disable-quic', '--no-first-run', '--hide-scrollbars'],
        ...['--disable-background-networking', '--disable-component-update', '--disable-sync'],
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        ...[`--user-data-dir=${folder}`, ...flags, pathToFileURL(page).href],
      ],
      { maxBuffer: Infinity },
    );
  try {
    const sections = columns.map((steps) => `<section>${steps.map(stepHtml).join('')}</section>`).join('');
    const measure = `<script>onload = () => (document.title = document.querySelector('main').offsetHeight)</script>`;
    await writeFile(
      page,
      `<!doctype html><meta charset="utf-8"><style>${STYLE}</style><main>${sections}</main>${measure}`,
    );
    const height = /<title>(\d+)/.exec((await chromium('--dump-dom')).stdout)?.[1];
    const size = `--window-size=${columns.length * PHONE_WIDTH},${height}`;
    await chromium(size, `--force-device-scale-factor=${scale}`, `--screenshot=${resolve(file)}`);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
