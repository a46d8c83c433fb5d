import { DAY_SECONDS } from '../../anki/schedule.ts';
import { child, children, textOf } from '../../markup.ts';
import { asNumber } from '../../unknown-record.ts';
import type { XmlApp } from '../app.ts';
import { Collector } from '../collector.ts';
import { fromMnemosyne, progressOf } from './common.ts';

/** The XML of Mnemosyne 1. Its categories become decks, and its dates count days from the collection's start. */
export const mnemosyneXml: XmlApp = {
  format: 'mnemosyne',
  roots: ['mnemosyne'],
  read(root, { limits }) {
    const collector = new Collector();
    const start = asNumber(root.attributes.time_of_start, 1);
    const timeOf = (days = ''): number | undefined =>
      start && (Math.floor(start / DAY_SECONDS) + Math.floor(Number(days))) * DAY_SECONDS;
    for (const item of children(root, 'item')) {
      const { gr, e, ac_rp, rt_rp, lps, l_rp, n_rp } = item.attributes;
      const learning = {
        grade: gr,
        easiness: e,
        learnt: ac_rp,
        retained: rt_rp,
        lapses: lps,
        last: timeOf(l_rp),
        next: timeOf(n_rp),
      };
      const progress = progressOf(learning, 0);
      const [question = '', answer = '', category = ''] = ['Q', 'A', 'cat'].map((name) =>
        textOf(child(item, name)).trim(),
      );
      collector.add(fromMnemosyne(question, limits), fromMnemosyne(answer, limits), {
        line: item.line,
        deck: category === '<default>' ? undefined : category,
        ...(progress.length > 0 && { progress }),
      });
    }
    return collector.contents();
  },
};
