import type { Command } from '../../core/command.ts';
import { forgetme } from './forgetme.ts';
import { get } from './get.ts';
import { skip, stop } from './hosting.ts';
import { link, overheardLink, unlink } from './link.ts';
import { leaderboard, missed, vote } from './playing.ts';
import { playAgain, quiz } from './quiz.ts';
import { share, unshare } from './share.ts';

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
