import { type Catalogue, catalogueFor, DEFAULT_LANGUAGE } from './catalogue.ts';
import { type Formatted, isEmpty, isList, type Localizable, type Phrase } from './phrase.ts';
import { commandName, mapContent, plain, type Text, type TextNode } from './text.ts';

/** Fluent and `Intl` accept only strings, so a richer argument is passed as its index between these two markers. */
const [SLOT_START, SLOT_END] = ['\ue000', '\ue001'];
const SLOT = /\ue000(\d+)\ue001/;

/** A string that can select a variant of a message. Fluent is given these as they are. */
const SELECTOR = /^[a-z][\w-]*$/;

/** A command that a sentence of ours names. */
const COMMAND = /(?<![^\s(])\/([a-z]+)(?![\w/])/;

const [FIRST_STRONG_ISOLATE, POP_ISOLATE] = ['\u2068', '\u2069'];

/** Translates the text into a reader's language. This is the only place where a phrase becomes a sentence. */
export function localize(text: Localizable, language: string | null | undefined): Text {
  return resolve(text, catalogueFor(language));
}

/** The same without formatting, for labels, placeholders and pictures. */
export function localizePlain(text: Localizable, language: string | null | undefined): string {
  return typeof text === 'string' ? text : plain(localize(text, language));
}

/** For readers that are programs, such as `--json`. */
export const withoutIsolates = (text: string): string => text.replace(/\u200e?\u2068|\u2069/g, '');

function resolve(text: Localizable, catalogue: Catalogue, into: TextNode[] = []): TextNode[] {
  if (!text) return into;
  if (typeof text === 'string') into.push(text);
  else if (isList(text)) for (const part of text) resolve(part, catalogue, into);
  else if ('key' in text) resolvePhrase(text, catalogue, into);
  else if ('format' in text) resolveFormatted(text, catalogue, into);
  else if (!isEmpty(text)) into.push(mapContent(text, (content) => resolve(content, catalogue)));
  return into;
}

function resolvePhrase({ key, args = {} }: Phrase, catalogue: Catalogue, into: TextNode[]): void {
  const { bundle } = catalogue.bundle.hasMessage(key) ? catalogue : catalogueFor(DEFAULT_LANGUAGE);
  const pattern = bundle.getMessage(key)?.value;
  // Keys in the code are checked by the compiler, so this one was stored by another version.
  if (!pattern) return void into.push(key);
  const slots: Localizable[] = [];
  const variables: Record<string, string | number> = {};
  for (const [name, value] of Object.entries(args)) {
    const isSimple = typeof value === 'number' || (typeof value === 'string' && SELECTOR.test(value));
    variables[name] = isSimple ? value : slotFor(slots.push(value) - 1);
  }
  // With a list for its errors, Fluent shows a missing argument by name and does not throw.
  fillSlots(bundle.formatPattern(pattern, variables, []), slots, catalogue, into);
}

function resolveFormatted(value: Formatted, catalogue: Catalogue, into: TextNode[]): void {
  const { locale, transform } = catalogue;
  if (value.format === 'number') {
    into.push(transform(formatter(Intl.NumberFormat, locale, value.options).format(value.value)));
  } else if (value.format === 'date') {
    into.push(transform(formatter(Intl.DateTimeFormat, locale, value.options).format(value.at)));
  } else if (value.format === 'language') {
    into.push(transform(new Intl.DisplayNames(locale, { type: 'language' }).of(value.code) ?? value.code));
  } else {
    const items = value.items.filter((item) => !isEmpty(item));
    const list = formatter(Intl.ListFormat, locale, { type: value.joinedBy === 'and' ? 'conjunction' : 'disjunction' });
    fillSlots(transform(list.format(items.map((_, index) => slotFor(index)))), items, catalogue, into);
  }
}

const slotFor = (index: number): string => `${SLOT_START}${index}${SLOT_END}`;

function fillSlots(sentence: string, slots: readonly Localizable[], catalogue: Catalogue, into: TextNode[]): void {
  sentence.split(SLOT).forEach((part, at) => {
    if (at % 2 === 0) return resolve(markCommands(part), catalogue, into);
    const value = slots[Number(part)];
    // The marks go around a formatted argument, so a command in code can be copied without them.
    resolve(catalogue.isRightToLeft ? [FIRST_STRONG_ISOLATE, value, POP_ISOLATE] : value, catalogue, into);
  });
}

const markCommands = (words: string): Localizable =>
  words.includes('/') ? words.split(COMMAND).map((part, at) => (at % 2 === 0 ? part : commandName(part))) : words;

const formatters = new Map<string, unknown>();

/** Making an `Intl` formatter takes about a hundred times as long as using one, so they are kept. */
function formatter<Options, Formatter>(
  Kind: new (locale: string, options?: Options) => Formatter,
  locale: string,
  options: Options | undefined,
): Formatter {
  const key = JSON.stringify([Kind.name, locale, options]);
  if (!formatters.has(key)) formatters.set(key, new Kind(locale, options));
  return formatters.get(key) as Formatter;
}
