import type { Command } from '../../core/command.ts';
import { optimize } from './optimize.ts';
import { remind } from './remind.ts';
import { report } from './report.ts';
import { settings, theme } from './settings.ts';

export const insightCommands: Command[] = [report, remind, settings, theme, optimize];
