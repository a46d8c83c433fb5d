import type { CommandInfo } from '../../../src/protocol/api.ts';
import { StartError } from '../../common/bot.ts';
import { type Finding, problem, problemFrom } from '../../common/finding.ts';
import { finishesWithin } from '../../common/wait.ts';
import type { Settings } from '../settings.ts';

/** A platform can ask for a wait of hours, which its library would obey. */
const TIMEOUT_MS = 30_000;

export async function checkDiscord(settings: Settings): Promise<Finding[]> {
  const { DISCORD_TOKEN: token, DISCORD_API_URL: apiUrl, PUBLIC_URL: publicUrl } = settings;
  if (!token) return [];
  const { examineDiscord } = await import('../../discord/doctor.ts');
  return collect('Discord', examineDiscord({ token, apiUrl, publicUrl }, await commands()));
}

export async function checkTelegram(settings: Settings): Promise<Finding[]> {
  const { TELEGRAM_TOKEN: token, TELEGRAM_API_URL: apiUrl, PUBLIC_URL: publicUrl } = settings;
  if (!token) return [];
  const { examineTelegram } = await import('../../telegram/doctor.ts');
  return collect('Telegram', examineTelegram({ token, apiUrl, publicUrl }, await commands()));
}

async function commands(): Promise<CommandInfo[]> {
  const { describeCommands } = await import('../../../src/engine/describe-commands.ts');
  return describeCommands((await import('../../../src/app.ts')).REGISTRY);
}

/** Keeps what was found before the platform refused a call or stopped answering. */
async function collect(platform: string, examination: AsyncIterable<Finding>): Promise<Finding[]> {
  const findings: Finding[] = [];
  async function follow(): Promise<void> {
    try {
      for await (const finding of examination) findings.push(finding);
    } catch (error) {
      if (!(error instanceof StartError)) throw error;
      findings.push(problemFrom(platform, error.message));
    }
  }
  if (await finishesWithin(TIMEOUT_MS, follow())) return findings;
  const fix = 'Check the network. If it works, the bot is being rate limited: try again later.';
  return [...findings, problem(platform, `No answer came in ${TIMEOUT_MS / 1000} seconds.`, fix)];
}
