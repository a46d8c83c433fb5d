import { htmlToText } from '../../html.ts';
import { checkLength } from '../limits.ts';
import { tidy } from '../marked-text.ts';
import type { Block } from '../outline.ts';
import { endsSentence, spaceBetween } from './wrapping.ts';

interface Cue {
  /** In seconds. */
  start: number;
  end: number;
  lines: string[];
}

const TIME = String.raw`(?:\d{1,3}:)?\d{1,2}:\d{1,2}(?:[.,]\d{1,3})?`;
const TIMING = new RegExp(String.raw`^[ \t]{0,4}(${TIME})(?: {0,3}--> {0,3}|,)(${TIME})(?: |$)`, 'm');
/** Tags, styling, sounds such as `[Music]`, and the marks of a new speaker. */
const NOT_SPEECH =
  /<\/?[a-zA-Z\d][^<>]*>|\{\\[^{}]*\}|\[[^[\]]*\]|^\([^()]*\)$|^♪.*|^(?:>>|&gt;&gt;|-) ?|^\p{Lu}[\p{Lu} .]{5,30}: /gmu;

/** A silence of this many seconds ends a paragraph. */
const PAUSE = 2;
/** In characters. Past `usual` a paragraph ends with its sentence, and past `most` it ends anyway. */
const PARAGRAPH = { usual: 500, most: 1200 };
/** Subtitles show their first timing within this many characters, after any styles. */
const HEAD_LENGTH = 2000;

export function subtitleFormat(text: string): 'srt' | 'vtt' | 'ass' | undefined {
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (/^WEBVTT(?:\s|$)/.test(head)) return 'vtt';
  if (/^\[Script Info\]/i.test(head)) return 'ass';
  return TIMING.test(head.split('\n', 2).join('\n')) ? 'srt' : undefined;
}

/** Speech as paragraphs, whose sentences run on from cue to cue. */
export function readSubtitles(text: string, format: 'srt' | 'vtt' | 'ass'): Block[] {
  const cues = withoutRepeats(format === 'ass' ? dialogueCues(text) : timedCues(text));
  const punctuated = cues.filter(({ lines }) => /[.!?。！？]/.test(lines.join(''))).length > cues.length / 10;
  const paragraphs: string[] = [];
  let paragraph = '';
  let last = '';
  let characters = 0;
  for (const [at, cue] of cues.entries()) {
    for (const line of cue.lines) {
      // Chinese subtitles leave out the commas between their clauses.
      paragraph += (spaceBetween(last, line) || (punctuated ? '' : ' ')) + line;
      last = line;
      checkLength((characters += line.length));
    }
    const paused = (cues[at + 1]?.start ?? Infinity) - cue.end >= PAUSE;
    const mayEnd = !punctuated || endsSentence(last);
    if ((mayEnd && (paused || paragraph.length > PARAGRAPH.usual)) || paragraph.length > PARAGRAPH.most) {
      paragraphs.push(paragraph);
      paragraph = '';
    }
  }
  return [...paragraphs, paragraph]
    .filter(Boolean)
    .map((speech) => ({ type: 'paragraph', role: 'transcript', ...tidy(speech) }));
}

const secondsOf = (time = ''): number =>
  time
    .replace(',', '.')
    .split(':')
    .reduce((sum, part) => sum * 60 + Number(part), 0);

function spokenLines(text: string): string[] {
  const speech = text
    .replace(NOT_SPEECH, '')
    .replace(/&#?\w{1,8};/g, (entity) => htmlToText(entity, { nesting: 1 }).text || ' ');
  return speech
    .split('\n')
    .map((line) => tidy(line).text)
    .filter(Boolean);
}

/** SRT, WebVTT and YouTube's SBV: a line of times, then text as far as an empty line. */
function timedCues(text: string): Cue[] {
  const cues: Cue[] = [];
  let open: Cue | undefined;
  for (const line of text.split('\n')) {
    const timing = TIMING.exec(line);
    if (timing) {
      // Where no empty line came first, the cue's number was taken for speech.
      if (/^\d+$/.test(open?.lines.findLast((each) => each.trim())?.trim() ?? '')) open?.lines.pop();
      cues.push((open = { start: secondsOf(timing[1]), end: secondsOf(timing[2]), lines: [] }));
    } else if (line === '') open = undefined;
    else open?.lines.push(line);
  }
  return cues.map((cue) => ({ ...cue, lines: spokenLines(cue.lines.join('\n')) }));
}

function dialogueCues(text: string): Cue[] {
  const format = /^Format:(.*)$/m.exec(text.slice(Math.max(text.search(/^\[Events\]/im), 0)))?.[1] ?? '';
  const fields = format.split(',').map((field) => field.trim().toLowerCase());
  const [start = 0, end = 0, speech = 0] = ['start', 'end', 'text'].map((field) => fields.indexOf(field));
  // `\p1` starts a drawing, whose points stand in place of text.
  const events = text.split('\n').filter((line) => /^Dialogue:/.test(line) && !/\\p[1-9]/.test(line));
  return events
    .map((line) => {
      const values = line.slice(line.indexOf(':') + 1).split(',');
      const words = values
        .slice(speech)
        .join(',')
        .replace(/\{[^{}]*\}/g, '')
        .replace(/\\n/gi, '\n')
        .replaceAll('\\h', ' ');
      return { start: secondsOf(values[start]), end: secondsOf(values[end]), lines: spokenLines(words) };
    })
    .sort((a, b) => a.start - b.start);
}

/** Rolling captions show each line again above the next, or show it growing word by word. */
function withoutRepeats(cues: Cue[]): Cue[] {
  const spoken = cues.filter(({ lines }) => lines.length > 0);
  const kept: Cue[] = [];
  for (const [at, cue] of spoken.entries()) {
    const before = spoken[at - 1];
    const shown = before && cue.start - before.end < PAUSE ? before.lines.slice(-3) : [];
    const fresh = cue.lines.findIndex((line) => !shown.includes(line));
    const lines = fresh < 0 ? [] : cue.lines.slice(fresh);
    const grown = shown.at(-1);
    if (grown?.includes(' ') && lines[0]?.startsWith(`${grown} `)) lines[0] = lines[0].slice(grown.length + 1);
    const last = kept.at(-1);
    if (lines.length > 0) kept.push({ ...cue, lines });
    else if (last) last.end = cue.end;
  }
  return kept;
}
