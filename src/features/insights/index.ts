import type { Command } from '../../engine/command.ts';
import { remind } from '../reminders/command.ts';
import { settings, theme } from '../settings/commands.ts';
import { optimize } from './optimize.ts';
import { report } from './report.ts';

export const insightCommands: Command[] = [report, remind, settings, theme, optimize];
