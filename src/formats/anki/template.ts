import { tooDeep } from '../markup.ts';

/** A card template: literal HTML, fields and conditional sections. */
export type Template = (string | Insertion | Section)[];

interface Insertion {
  field: string;
  filters: string[];
}

interface Section {
  field: string;
  whenEmpty: boolean;
  body: Template;
}

/** What rendering needs from a note. */
export interface Context {
  value(field: string): string;
  /** What stands in for a field under the `cloze` filter. */
  cloze(html: string): string;
  /** Counts filtered and output text against a limit, so that a template cannot multiply a field without end. */
  spend(characters: number): void;
}

export interface Rendered {
  html: string;
  /** Fields by what the template did with them. */
  printed: string[];
  tested: string[];
  typed: string[];
  spoken: string[];
  hints: string[];
}

const UNRENDERED = /<script\b[^]*?(?:<\/script>|$)|<style\b[^]*?(?:<\/style>|$)|<!--[^]*?(?:-->|$)/gi;
const BLANK = /^(?:\s|<\/?(?:br|div) ?\/?>){0,1000}$/i;
const FURIGANA = / ?([^ >[\]]{1,50})\[(?!sound:)([^\]]{1,100})\]/g;

export function compile(source: string, nesting: number): Template {
  const root: Template = [];
  const open: Section[] = [];
  const tokens = source.replace(UNRENDERED, '').split(/\{\{([^{}]*)\}\}/);
  for (const [index, token] of tokens.entries()) {
    const body = open.at(-1)?.body ?? root;
    const tag = token.trim();
    if (index % 2 === 0) body.push(token);
    else if (tag.startsWith('/')) open.pop();
    else if (tag.startsWith('#') || tag.startsWith('^')) {
      const section = { field: tag.slice(1).trim(), whenEmpty: tag.startsWith('^'), body: [] };
      body.push(section);
      if (open.push(section) > nesting) throw tooDeep(nesting);
    } else {
      const [field = '', ...filters] = tag.split(':').reverse();
      body.push({ field: field.trim(), filters: filters.map((filter) => filter.trim()) });
    }
  }
  return root;
}

export function isBlank(html: string): boolean {
  return BLANK.test(html);
}

export function render(template: Template, context: Context, side: 'front' | 'back'): Rendered {
  const result: Rendered = { html: '', printed: [], tested: [], typed: [], spoken: [], hints: [] };

  function insert({ field, filters }: Insertion): string {
    if (filters.includes('type')) result.typed.push(field);
    else if (filters.some((filter) => filter.startsWith('tts'))) result.spoken.push(field);
    else if (filters.includes('hint') && side === 'front') result.hints.push(field);
    else {
      result.printed.push(field);
      return filters.reduce((html, filter) => applyFilter(filter, html, context), context.value(field));
    }
    return '';
  }

  function walk(parts: Template): void {
    for (const part of parts) {
      if (typeof part !== 'string' && 'body' in part) {
        result.tested.push(part.field);
        if (isBlank(context.value(part.field)) === part.whenEmpty) walk(part.body);
        continue;
      }
      const html = typeof part === 'string' ? part : insert(part);
      context.spend(html.length + 1);
      result.html += html;
    }
  }

  walk(template);
  return result;
}

/** Filters that add-ons define leave the field as it is. */
function applyFilter(filter: string, html: string, context: Context): string {
  context.spend(html.length);
  if (filter === 'cloze') return context.cloze(html);
  if (filter === 'cloze-only') return '';
  if (filter === 'text') return html.replace(/<[^<>]*>/g, '');
  if (filter === 'furigana') return html.replace(FURIGANA, '$1($2)');
  if (filter === 'kanji') return html.replace(FURIGANA, '$1');
  if (filter === 'kana') return html.replace(FURIGANA, '$2');
  return html;
}
