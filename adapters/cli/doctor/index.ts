import { describeFault } from '../../../src/protocol/fault.ts';
import { StartError } from '../../common/bot.ts';
import { type Finding, note, problem, problemFrom } from '../../common/finding.ts';
import { escapeControls, jsonLine } from '../../terminal/control-characters.ts';
import { readSettings, type Settings } from '../settings.ts';
import { checkDiscord, checkTelegram } from './bots.ts';
import { checkModel } from './model.ts';
import { checkPort } from './port.ts';
import { checkSettings } from './settings.ts';
import { checkBackups, checkDatabase } from './storage.ts';
import { checkWorkers, REINSTALL } from './workers.ts';

const MIN_SECRET_LENGTH = 12;

type Check = (settings: Settings) => Finding[] | Promise<Finding[]>;

/** In the order of the report. The names are for a check that fails by itself. */
const CHECKS: Record<string, Check> = {
  Settings: checkSettings,
  Database: checkDatabase,
  Backups: checkBackups,
  Discord: checkDiscord,
  Telegram: checkTelegram,
  'HTTP port': checkPort,
  Model: checkModel,
  Workers: checkWorkers,
};

/** Reports on everything that a start needs, and changes nothing. The status is 1 if anything has to be fixed. */
export async function doctor(environment: NodeJS.ProcessEnv, json: boolean): Promise<number> {
  const findings = await examine(environment);
  const ok = findings.every(({ status }) => status !== 'problem');
  process.stdout.write(json ? jsonLine({ ok, findings }) : escapeControls(describe(findings)));
  return ok ? 0 : 1;
}

async function examine(environment: NodeJS.ProcessEnv): Promise<Finding[]> {
  let settings: Settings;
  try {
    settings = readSettings(environment);
  } catch (error) {
    if (!(error instanceof StartError)) throw error;
    const faults = error.message.split('\n').map((fault) => problemFrom('Settings', fault));
    return [...faults, note('Everything else', 'Not checked until the settings are right.')];
  }
  const results = Object.entries(CHECKS).map(async ([name, check]) => {
    try {
      return await check(settings);
    } catch (error) {
      // The error's message is left out, since it can hold a token.
      return [problem(name, `The check could not run (${describeFault(error).type}).`, REINSTALL)];
    }
  });
  return (await Promise.all(results)).flat().map((finding) => withoutSecrets(finding, settings));
}

/** A finding may quote a server, which may quote a token. */
function withoutSecrets(finding: Finding, settings: Settings): Finding {
  const secrets = [
    settings.DISCORD_TOKEN,
    settings.TELEGRAM_TOKEN,
    settings.TELEGRAM_WEBHOOK_SECRET,
    settings.MODEL_KEY,
  ];
  // A value of a few letters is no secret, and would blank out ordinary words.
  const hide = (text: string, secret = ''): string =>
    secret.length < MIN_SECRET_LENGTH ? text : text.replaceAll(secret, '…');
  return { ...finding, text: secrets.reduce<string>(hide, finding.text) };
}

function describe(findings: Finding[]): string {
  const width = Math.max(...findings.map(({ check }) => check.length));
  const row = (status: string, check: string, text: string): string =>
    `${status.padEnd(7)}  ${check.padEnd(width)}  ${text}\n`;
  const rows = findings.map(({ status, check, text, fix }) =>
    fix === undefined ? row(status, check, text) : row('PROBLEM', check, text) + row('', '', `Fix: ${fix}`),
  );
  const problems = findings.filter(({ status }) => status === 'problem').length;
  return `${rows.join('')}\n${problems === 0 ? 'Nothing is wrong.' : `Problems to fix: ${problems}.`}\n`;
}
