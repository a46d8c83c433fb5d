import { t } from '../../protocol/phrase.ts';
import { FileError } from '../../protocol/refusal.ts';
import { deckNameOf } from '../deck-name.ts';
import { hasNotionId, withoutId } from './names.ts';
import { levelsOf, type Member, pathOf, type Unpacked } from './unpack.ts';

const PROPERTY_OR_TITLE = /^(?:# |[^:]{1,60}: |\s*$)/;

const keyOf = ({ folders }: Member, name: string): string => [...folders.map(withoutId), name].join('/');

function listsOnlyProperties(page: Member): boolean {
  try {
    const lines = Buffer.from(page.read()).toString().split('\n');
    return lines.every((line) => PROPERTY_OR_TITLE.test(line));
  } catch (error) {
    // It is named with its fault when it is read.
    if (error instanceof FileError) return false;
    throw error;
  }
}

/**
 * Notion exports a database up to three times: whole as `_all.csv`, as the CSV of its view, and as a page for each row.
 * Gives the members without these repeats, and names them. A row's page stays if something was written on it.
 */
export function withoutRepeats({ members, problems }: Unpacked): Member[] {
  const paths = new Set(members.map((member) => keyOf(member, member.name)));
  const isFromNotion = ({ name }: Member): boolean => hasNotionId(deckNameOf(name));
  const tables = members.filter((member) => isFromNotion(member) && member.name.endsWith('.csv'));
  const databases = new Set(tables.map((table) => levelsOf(table).join('/')));
  return members.filter((member) => {
    const { name } = member;
    const isView = name.endsWith('.csv') && paths.has(keyOf(member, name.replace(/\.csv$/, '_all.csv')));
    const isRow = name.endsWith('.md') && databases.has(levelsOf(member).slice(0, -1).join('/'));
    const repeats = isFromNotion(member) && (isView || (isRow && listsOnlyProperties(member)));
    if (repeats) problems.push({ message: t('zip-file-repeats', { name: pathOf(member) }), minor: true });
    return !repeats;
  });
}
