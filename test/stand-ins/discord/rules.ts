export const MB = 1024 * 1024;
export const FILE_LIMIT = 10 * MB;
export const EPHEMERAL = 64;

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

/** An error answer. One that is the bot's own fault is also recorded as a violation. */
export class Refusal extends Error {
  readonly status: number;
  readonly code: number;
  readonly botsFault: boolean;

  constructor(status: number, code: number, message: string, botsFault = false) {
    super(message);
    this.status = status;
    this.code = code;
    this.botsFault = botsFault;
  }
}

export function demand(holds: unknown, rule: string): asserts holds {
  if (!holds) throw new Refusal(400, 50035, rule, true);
}

export function demandLength(what: string, value: unknown, least: number, most: number): void {
  const fits = typeof value === 'string' && value.trim().length >= least && value.length <= most;
  demand(fits, `${what} must have ${least} to ${most} characters`);
}

export function demandUnique(what: string, values: unknown[]): void {
  demand(new Set(values).size === values.length, `${what} must be unique`);
}

export function checkMessage(body: any, files: Upload[]): void {
  demandLength('content', body.content ?? '', 0, 2000);
  demand(!body.embeds?.length && !(body.flags & (1 << 15)), 'this stand-in draws no embeds and no layout components');
  demand(files.length <= 10, 'a message holds at most 10 files');
  const total = files.reduce((sum, file) => sum + file.bytes.length, 0);
  if (total > 25 * MB || files.some((file) => file.bytes.length > FILE_LIMIT)) {
    throw new Refusal(413, 40005, 'the files are too large', true);
  }
  const rows: any[] = body.components ?? [];
  demand(rows.length <= 5, 'a message holds at most 5 rows');
  for (const row of rows) {
    demand(row.type === 1 && row.components.length >= 1 && row.components.length <= 5, 'a row holds 1 to 5 buttons');
  }
  const buttons = rows.flatMap((row) => row.components);
  for (const button of buttons) {
    demand(button.type === 2, 'this stand-in draws buttons only');
    demandLength('a label', button.label, 1, 80);
    if (button.style === 5) {
      demandLength('a link', button.url, 1, 512);
      demand(/^(https?|discord):\/\/\S+$/.test(button.url) && !button.custom_id, 'a link button has a URL and no id');
    } else demandLength('a custom id', button.custom_id, 1, 100);
  }
  demandUnique('custom ids', buttons.map((button) => button.custom_id).filter(Boolean));
}

/** What a server's settings, or Discord's own filters, keep out of a chat. The bot cannot know them beforehand. */
export interface Filters {
  /** AutoMod's keyword. */
  word?: string;
  harmfulLink?: string;
  uploadsLimited?: boolean;
  maxFileBytes?: number;
}

export function checkFilters(filters: Filters, body: any, files: Upload[]): void {
  const { word, harmfulLink, uploadsLimited, maxFileBytes = Infinity } = filters;
  const labels = (body.components ?? []).flatMap((row: any) => row.components.map((button: any) => button.label));
  const text = [body.content, ...labels].join('\n');
  if (word && text.includes(word)) throw new Refusal(400, 200000, 'blocked by AutoMod');
  if (harmfulLink && text.includes(harmfulLink)) throw new Refusal(400, 240000, 'blocked as a harmful link');
  if (uploadsLimited && files.length > 0) throw new Refusal(403, 400001, 'uploads are limited in this server');
  if (files.some((file) => file.bytes.length > maxFileBytes)) throw new Refusal(400, 50045, 'a file is too large');
}

export function checkModal(modal: any): void {
  demandLength('a title', modal.title, 1, 45);
  demandLength('a custom id', modal.custom_id, 1, 100);
  demand(modal.components.length >= 1 && modal.components.length <= 5, 'a modal holds 1 to 5 components');
  for (const { type, label, description, component: input } of modal.components) {
    demand(type === 18 && [4, 19].includes(input?.type), 'an input belongs in a Label');
    demandLength('a label', label, 1, 45);
    demandLength('a description', description ?? '', 0, 100);
    demandLength('a custom id', input.custom_id, 1, 100);
    demandLength('a value', input.value ?? '', 0, 4000);
    demandLength('a placeholder', input.placeholder ?? '', 0, 100);
    demand(input.style !== 1 || !input.value?.includes('\n'), 'a short input holds one line');
  }
  demandUnique(
    'custom ids',
    modal.components.map((label: any) => label.component.custom_id),
  );
}

export function checkChoices(choices: any[]): void {
  demand(choices.length <= 25, 'at most 25 choices');
  for (const choice of choices) {
    demandLength('the name of a choice', choice.name, 1, 100);
    demandLength('the value of a choice', choice.value, 0, 100);
  }
}
