import { chunks } from '../lib/arrays.ts';
import { type Action, button } from '../protocol/actions.ts';
import { type Phrase, t } from '../protocol/phrase.ts';

export interface Page {
  /** From 1. */
  page: number;
  hasNext: boolean;
  /** Where it is known without counting. */
  pages?: number;
}

/** Keeps a page number within a list of known length. */
export function pageWithin(wanted: number, count: number, size: number): Required<Page> {
  const pages = Math.max(1, Math.ceil(count / size));
  const page = Math.min(Math.max(1, wanted), pages);
  return { page, pages, hasNext: page < pages };
}

export const itemsOn = <T>(items: readonly T[], page: number, size: number): T[] =>
  items.slice((page - 1) * size, page * size);

export function pageLabel({ page, hasNext, pages }: Page): Phrase | false {
  return (
    (page > 1 || hasNext) &&
    (pages ? t('page-of', { page: String(page), pages: String(pages) }) : t('page', { page: String(page) }))
  );
}

export function pageButtons({ page, hasNext }: Page, commandFor = (to: number): string => `page ${to}`): Action[] {
  return [
    ...(page > 1 ? [button(t('button-previous-page'), commandFor(page - 1))] : []),
    ...(hasNext ? [button(t('button-next-page'), commandFor(page + 1))] : []),
  ];
}

/** A button for each item of a page, labelled with its number. */
export const numberButtons = (items: readonly { number: number; command: string }[]): Action[][] => [
  ...chunks(
    items.map(({ number, command }) => button(String(number), command)),
    5,
  ),
];
