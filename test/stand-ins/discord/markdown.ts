/**
 * What a user reads once Discord has rendered a message. Marks vanish, and whatever turns into something other than
 * text (a mention, a spoiler, an emoji) appears between ⟦ and ⟧, so a missing escape always changes the result.
 */
export function rendered(content: string): string {
  return read(content.trim(), true).replaceAll('\u200b', '');
}

type Rule = [pattern: RegExp, show: (match: RegExpExecArray) => string];

const inner = (match: RegExpExecArray): string => read(match[1] ?? '', false);

const AT_LINE_START: Rule[] = [
  [/ *(?:#{1,3}|-#) +(?=\S)/y, () => '⟦heading⟧'],
  [/ *(?:>>>|>) /y, () => '⟦quote⟧'],
  [/ *(?:[*-]|\d+\.) +(?=\S)/y, () => '⟦list⟧'],
];

const ANYWHERE: Rule[] = [
  [/\\([^0-9A-Za-z\s])/y, (match) => match[1]!],
  [/```(?:[\w+.#-]+\n)?\n*([^\n][^]*?)\n*```/y, (match) => match[1]!],
  [/(`+)([^]*?[^`])\1(?!`)/y, (match) => match[2]!.replace(/^ (?= *`)/, '').replace(/(` *) $/, '$1')],
  [/\*\*((?:\\[^]|[^\\])+?)\*\*(?!\*)/y, inner],
  [/__((?:\\[^]|[^\\])+?)__(?!_)/y, inner],
  [/\*(?=\S)((?:\\[^]|\s+(?:\\[^]|[^\s*\\])|[^\s*\\])+?)\*(?!\*)/y, inner],
  [/\b_((?:\\[^]|[^\\_])+?)_\b/y, inner],
  [/~~([^]+?)~~(?!_)/y, inner],
  [/\|\|[^]+?\|\|/y, () => '⟦spoiler⟧'],
  [/\[([^\]]*)\]\(<?https?:\/\/[^\s)]+\)/y, inner],
  [/<(https?:\/\/[^\s>]+)>/y, (match) => match[1]!],
  // A bare address is taken as it stands, backslashes and all.
  [/https?:\/\/[^\s<]+[^<.,:;"')\]\s]/y, (match) => match[0]],
  [/<(?:@[!&]?|#|\/[\w -]+:)\d+>|<id:\w+>|@everyone|@here/y, () => '⟦mention⟧'],
  [/<t:-?\d+(?::\w)?>/y, () => '⟦time⟧'],
  [/<a?:\w+:\d+>|:(?:[a-z][a-z\d]+(?:_[a-z\d]+)*|[+-]1|100):/y, () => '⟦emoji⟧'],
];

function read(source: string, startsLine: boolean): string {
  let shown = '';
  for (let at = 0; at < source.length;) {
    const isLineStart = at === 0 ? startsLine : source[at - 1] === '\n';
    const found =
      (isLineStart && firstMatch(AT_LINE_START, source, at)) ||
      (/[\\`*_~|[<h@:]/.test(source[at]!) && firstMatch(ANYWHERE, source, at));
    shown += found ? found.text : source[at];
    at += found ? found.length : 1;
  }
  return shown;
}

function firstMatch(rules: Rule[], source: string, at: number): { text: string; length: number } | undefined {
  for (const [pattern, show] of rules) {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    if (match) return { text: show(match), length: match[0].length };
  }
  return undefined;
}

/** Whom a message would notify. A backslash does not stop that: only `allowed_mentions` does. */
export function pingsOf(content: string, allowed: { parse?: string[] } | undefined, byInteraction: boolean): string[] {
  const kinds = allowed ? (allowed.parse ?? []) : byInteraction ? ['users'] : ['users', 'roles', 'everyone'];
  const patterns: Record<string, RegExp> = { users: /<@!?\d+>/g, roles: /<@&\d+>/g, everyone: /@everyone|@here/g };
  return kinds.flatMap((kind) => content.match(patterns[kind]!) ?? []);
}
