/* eslint-disable deckhand/no-sentences -- the doctor reports to the operator, in English */

/** One result of `deckhand doctor`. A note is worth knowing, and a problem has to be fixed. */
export interface Finding {
  /** What was checked, such as `Telegram token`. */
  check: string;
  status: 'ok' | 'note' | 'problem';
  text: string;
  fix?: string;
}

export const ok = (check: string, text: string): Finding => ({ check, status: 'ok', text });

export const note = (check: string, text: string): Finding => ({ check, status: 'note', text });

export const problem = (check: string, text: string, fix: string): Finding => ({ check, status: 'problem', text, fix });

/**
 * From the message of a `StartError` or a `StoreError`, whose first sentence is the cause and whose rest is the fix.
 */
export function problemFrom(check: string, message: string): Finding {
  const [cause = '', ...rest] = message.split(/(?<=\.) /);
  return problem(check, cause, rest.join(' '));
}

/** Whether a platform lists exactly the commands of this version. */
export function compareCommands(check: string, registered: string[], expected: string[]): Finding {
  const missing = expected.filter((name) => !registered.includes(name)).length;
  const extra = registered.filter((name) => !expected.includes(name)).length;
  if (missing + extra === 0) return ok(check, `All ${expected.length} are registered.`);
  return problem(
    check,
    registered.length === 0
      ? 'None is registered, as before a first start.'
      : `They differ from this version's: ${missing} missing, ${extra} left over.`,
    'Start Deckhand, which registers them. If it has been started, its log says why that failed.',
  );
}

/** Only the host of an address that another program set, since webhook paths often hold a token. */
export const hostOf = (url: string): string => (URL.canParse(url) ? new URL(url).host : 'an unknown host');
