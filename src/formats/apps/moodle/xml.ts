import { MediaStore } from '../../anki/media.ts';
import type { FileLimits } from '../../format.ts';
import { type HtmlText, htmlToText } from '../../html.ts';
import { child, children, type Element, textOf } from '../../markup.ts';
import type { XmlApp } from '../app.ts';
import { fromMarkdown } from '../card-text.ts';
import { Collector, textOnly, type Unaskable } from '../collector.ts';
import { fromAutoFormat, parseAnswers } from './gift-syntax.ts';
import {
  addChoice,
  addGaps,
  addPairs,
  addTyped,
  type Answer,
  bestOf,
  categoryName,
  gapMark,
  placeInDecks,
  plainAnswer,
  type Question,
} from './questions.ts';

const FILE_LINK = /@@PLUGINFILE@@\/([^"'?<>]*)(?:\?[^"'<>]*)?/g;
/** A gap of an “embedded answers” question, such as `{1:SHORTANSWER:=femur}`. */
const EMBEDDED = /\{\d*:([A-Z_]+):((?:\\.|[^\\{}])*)\}/g;
const UNASKABLE: [RegExp, Unaskable][] = [
  [/^essay/, 'essay'],
  [/^calculated|^formulas/, 'calculated'],
  [/^dd/, 'dragged'],
  [/^description/, 'description'],
];

const valueOf = (parent: Element | undefined): string => textOf(child(parent, 'text') ?? parent).trim();

export const moodleXml: XmlApp = {
  format: 'moodle',
  roots: ['quiz'],
  recognises: (root) =>
    children(root, 'question').some((question) => question.attributes.type && child(question, 'questiontext')),
  read(root, { limits, name }) {
    const reader = new QuestionReader(limits);
    let deck = '';
    for (const question of children(root, 'question')) {
      if (question.attributes.type === 'category') deck = categoryName(valueOf(child(question, 'category')));
      else reader.read(question, deck);
    }
    placeInDecks(reader.collector.notes, name);
    return reader.collector.contents();
  },
};

class QuestionReader {
  /** In Base64. Each text has files of its own, so their names start with a number for it. */
  private readonly files = new Map<string, string>();
  private readonly limits: FileLimits;
  readonly collector = new Collector(new MediaStore((name) => this.file(name)));

  constructor(limits: FileLimits) {
    this.limits = limits;
  }

  read(element: Element, deck: string): void {
    const { collector } = this;
    const type = element.attributes.type?.toLowerCase() ?? '';
    const gaps: Answer[][] = [];
    const text = this.text(child(element, 'questiontext'), (raw) => this.markGaps(raw, element, gaps));
    text.text ||= text.media.length > 0 ? '' : valueOf(child(element, 'name'));
    this.addOldPicture(element, text);
    const tags = children(child(element, 'tags'), 'tag').map(valueOf);
    const question: Question = {
      text,
      remark: this.text(child(element, 'generalfeedback')),
      place: { line: element.line, deck, tags },
    };
    const answers = (isTyped = false): Answer[] =>
      children(element, 'answer').map((answer) => this.answer(answer, isTyped));

    if (/^(?:multichoice|oumultiresponse|truefalse)/.test(type)) {
      const all = answers().filter((answer) => answer.text.text !== '' || answer.text.media.length > 0);
      const isSingle = /^(?:true|1)$/.test(valueOf(child(element, 'single')));
      addChoice(collector, question, all, isSingle ? bestOf(all) : all.filter(({ weight }) => weight > 0));
    } else if (type === 'shortanswer' || type === 'numerical') addTyped(collector, question, answers(true));
    else if (/^(?:dd)?match/.test(type)) {
      const pairs = children(element, 'subquestion').map((pair): [HtmlText, HtmlText] => [
        this.text(pair),
        this.text(child(pair, 'answer')),
      ]);
      addPairs(collector, question, pairs);
    } else if (['cloze', 'multianswer', 'gapselect'].includes(type)) addGaps(collector, question, gaps);
    else collector.leaveOut(UNASKABLE.find(([pattern]) => pattern.test(type))?.[1] ?? 'other', text.text, element.line);
  }

  private file(name: string): Uint8Array | undefined {
    const encoded = this.files.get(name);
    return encoded ? Buffer.from(encoded, 'base64') : undefined;
  }

  private markGaps(raw: string, element: Element, gaps: Answer[][]): string {
    const mark = (answers: Answer[]): string => gapMark(gaps.push(answers) - 1);
    const plain = (html: string): HtmlText => htmlToText(html, this.limits);
    const { type } = element.attributes;
    if (type === 'cloze' || type === 'multianswer') {
      return raw.replace(EMBEDDED, (_, kind: string, body: string) =>
        mark(parseAnswers(`:${kind}:${body}`, plain).answers),
      );
    }
    if (type !== 'gapselect') return raw;
    const options = children(element, 'selectoption').map(valueOf);
    return raw.replace(/\[\[(\d+)\]\]/g, (_, number: string) => {
      const option = options[Number(number) - 1];
      return mark(option ? [plainAnswer(option, 100)] : []);
    });
  }

  private answer(element: Element, isTyped: boolean): Answer {
    const raw = valueOf(element);
    const text = isTyped ? textOnly(raw) : this.text(element);
    // An option may be a tag that its author did not escape.
    const isLost = text.text === '' && text.media.length === 0 && !raw.includes('</') && raw.startsWith('<');
    const weight = Number.parseFloat(element.attributes.fraction ?? textOf(child(element, 'fraction'))) || 0;
    return { text: isLost ? textOnly(raw) : text, weight, feedback: this.text(child(element, 'feedback')).text };
  }

  private text(element: Element | undefined, prepare = (raw: string): string => raw): HtmlText {
    const folder = this.files.size;
    for (const file of children(element, 'file')) {
      const { path = '/', name = '' } = file.attributes;
      this.files.set(`${folder}${path}${name}`.normalize('NFC'), textOf(file));
    }
    const hasFiles = this.files.size > folder;
    const raw = prepare(valueOf(element)).replace(FILE_LINK, hasFiles ? `${folder}/$1` : '$1');
    const format = element?.attributes.format;
    if (format === 'plain_text') return textOnly(raw);
    if (format === 'markdown') return fromMarkdown(raw);
    return format === 'html' ? htmlToText(raw, this.limits) : fromAutoFormat(raw, this.limits);
  }

  /** Before version 2, a question had one picture, beside its text. */
  private addOldPicture(element: Element, text: HtmlText): void {
    const name = valueOf(child(element, 'image'));
    if (name === '') return;
    const source = `${this.files.size}/${name}`.normalize('NFC');
    this.files.set(source, valueOf(child(element, 'image_base64')));
    text.media.push({ kind: 'image', source });
  }
}
