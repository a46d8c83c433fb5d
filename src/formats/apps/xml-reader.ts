import { declaredReading, type Reader } from '../readings/reading.ts';
import { child, children, type Element, textOf } from '../markup.ts';
import type { UnknownRecord } from '../unknown-record.ts';
import { parseXml } from '../xml.ts';
import { toParsedFile, type XmlApp } from './app.ts';
import { readCardList } from './card-list.ts';

/** A declaration or a root element with a tag next. With words next, it is a card about XML. */
const DECLARATION = /^\s*<\?xml\s[^<>]*>\s*(?:<|$)/;
const ROOT = /^\s*(?:<!--[^]{0,2000}?-->\s*)?(?:<!DOCTYPE (\w+)|<(\w+)(?:\s[^<>]*|\/)?>\s*(?:<|$))/;

/** The app that owns the root element reads the file. Failing that, it is read as a list of cards. */
export function xmlReader(apps: XmlApp[]): Reader {
  const appFor = (root = ''): XmlApp | undefined => apps.find((app) => app.roots.includes(root));
  return {
    offer(source) {
      const text = source.text() ?? '';
      const [, declared, opening] = ROOT.exec(text) ?? [];
      const namedXml = opening !== undefined && /\.xml$/i.test(source.name);
      if (!DECLARATION.test(text) && !namedXml && !appFor(declared ?? opening)) return [];

      const root = parseXml(text, source.limits);
      const app = appFor(root.name);
      // Other programs call their root `deck` too, and their items `card`.
      const foreign = [root, ...children(root, 'cards')].some((parent) => child(parent, 'card'));
      if (app && (app.recognises?.(root) ?? !foreign))
        return [declaredReading(toParsedFile(app.format, app.read(root, source)))];
      return [readCardList(toData(root), 'xml', source.overrides)];
    },
  };
}

/** Attributes and text-only children become texts, and other children lists of objects. */
function toData(element: Element): UnknownRecord {
  const groups = new Map<string, unknown[]>();
  for (const inner of children(element)) {
    const text = textOf(children(inner).length === 0 ? inner : '').trim();
    const group = groups.get(inner.name) ?? [];
    groups.set(inner.name, group);
    group.push(text || (children(inner).length + Object.keys(inner.attributes).length > 0 ? toData(inner) : ''));
  }
  const entries = [...groups].map(([name, group]): [string, unknown] => {
    return [name, group.length === 1 && typeof group[0] === 'string' ? group[0] : group];
  });
  return { ...element.attributes, ...Object.fromEntries(entries) };
}
