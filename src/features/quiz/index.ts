import type { Command } from '../../engine/command.ts';
import { forgetme } from '../account/forgetme.ts';
import { link, overheardLink, unlink } from '../account/link.ts';
import { get } from '../sharing/get.ts';
import { share, unshare } from '../sharing/share.ts';
import { skip, stop } from './commands/hosting.ts';
import { leaderboard, missed, vote } from './commands/playing.ts';
import { playAgain, quiz } from './commands/start.ts';

export const groupCommands: Command[] = [
  quiz,
  playAgain,
  vote,
  skip,
  stop,
  missed,
  leaderboard,
  share,
  unshare,
  get,
  link,
  overheardLink,
  unlink,
  forgetme,
];
