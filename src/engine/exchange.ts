import type { Message } from '../protocol/message.ts';
import type { Reply } from '../protocol/reply.ts';
import { excerpt } from '../protocol/words.ts';
import { ownerTag, type Press, readPress, toReply } from './buttons.ts';
import { type Engine, inChatTransaction } from './chat-transaction.ts';
import { slot } from './chat-view.ts';
import { type Context, type Later, later, type Outcome, type Step } from './command.ts';
import { dispatch } from './dispatch.ts';
import { drawFiles } from './draw-files.ts';
import { recordEvent, wasHandled } from './events.ts';
import { openQuestion, pendingConfirmation } from './forms.ts';
import { withWorkingButtons } from './invoke.ts';
import { withJobControls } from './jobs/controls.ts';
import { LeaseLost } from './jobs/failure.ts';
import type { Job } from './jobs/parts.ts';
import type { JobWaiter } from './jobs/waiter.ts';
import { mapScreen, redraw } from './navigate.ts';
import { type Screen, toast } from './screen.ts';
import { asRefusal, showRefusal } from './show-refusal.ts';

const DOUBLE_TAP_MS = 3000;
const LONG_COMMANDS_KEPT = 40;

/** The commands of this screen's buttons that do not fit in a button. Such a button carries `~INDEX`. */
const longCommands = slot<string[]>('long');

const OLD_BUTTON = toast('That button is from an earlier screen. Use the latest message, or send /resume.', false);

const SILENT: Screen = { text: '', delivery: 'silent' };

const JOB_STOPPED: Screen = {
  ok: false,
  text:
    'I stopped before that was done, because it was cancelled or your account was linked, unlinked or erased. ' +
    'It changed nothing. Send it again if you still want it.',
  keepsPreviousButtons: true,
};

interface Shown {
  reply: Reply;
  files?: Screen['files'];
}

const NO_ACCOUNT: Shown = {
  reply: toReply(toast('That button is no longer in use. Send /start to begin again.', false)),
};

/** One message on its way to its reply. */
export class Exchange {
  /** The name of the command that ran, for metrics. */
  command = 'none';
  readonly #engine: Engine;
  readonly #message: Message;
  readonly #jobs: JobWaiter;
  readonly #owner: string;
  readonly #press: Press | undefined;
  #line: string | undefined;
  /** What to say if a job that it waits for is stopped. */
  #whenStopped = JOB_STOPPED;
  /** A command goes on running in the steps that follow its `later` work. */
  #running: Pick<Context, 'invocation' | 'confirmed'> | undefined;

  constructor(engine: Engine, message: Message, jobs: JobWaiter) {
    this.#engine = engine;
    this.#jobs = jobs;
    this.#message = message;
    this.#owner = ownerTag(message.user);
    this.#press = message.input.kind === 'press' ? readPress(message.input.data) : undefined;
  }

  async reply(): Promise<Reply> {
    const press = this.#press;
    if (this.#message.input.kind === 'press' && !press) return toReply(OLD_BUTTON);
    if (press?.owner && press.owner !== this.#owner) {
      return toReply(toast('That button is someone else’s. Send /start to get your own.', false));
    }
    return this.#answer((ctx) => withJobControls(ctx, () => dispatch(ctx, this.#line)));
  }

  /** The reply to a message whose process died while it waited for this job. */
  replyAfterCrash(job: Job): Promise<Reply> {
    this.#whenStopped = SILENT;
    return this.#answer(later(async ({ jobs }) => (await jobs.takeOver(job)) ?? SILENT));
  }

  async #answer(first: Step | Later): Promise<Reply> {
    try {
      return await this.#follow(first);
    } catch (error) {
      if (error instanceof LeaseLost) {
        const screen = error.takenOver ? SILENT : this.#whenStopped;
        return screen === SILENT ? toReply(SILENT) : await this.#follow(() => screen);
      }
      const refusal = asRefusal(error);
      if (!refusal) throw error;
      return await this.#follow((ctx) => showRefusal(ctx, refusal));
    } finally {
      await this.#jobs.release();
    }
  }

  /** Runs a step in a transaction, then any work that it leaves for after the commit, and so on to a screen. */
  async #follow(first: Step | Later): Promise<Reply> {
    let result = typeof first === 'function' ? await this.#transact(first) : first;
    while ('later' in result) {
      const next = await result.later({ ...this.#engine.services, jobs: this.#jobs });
      result =
        typeof next === 'function'
          ? await this.#transact(next)
          : { reply: toReply(next, 'decks', { owner: this.#owner }), files: next.files };
    }
    return this.#draw(result);
  }

  #transact(step: Step): Promise<Shown | Later> {
    return inChatTransaction(this.#engine, this.#message, (ctx) => this.#take(ctx, step), this.#replyWithoutAccount());
  }

  /** Neither an old button nor a job may bring an erased account back. Anything else makes a new account. */
  #replyWithoutAccount(): Shown | undefined {
    if (this.#jobs.hasWaited) return { reply: toReply(this.#whenStopped) };
    return this.#press?.screen === undefined ? undefined : NO_ACCOUNT;
  }

  async #take(ctx: Context, step: Step): Promise<Shown | Later> {
    const { view } = ctx;
    const press = this.#press;
    // The screen's number already makes a press on it count once, so it needs no event id.
    const bound = press?.screen !== undefined;
    // A job is finished once whatever the user has done while it ran, so these two checks end when it starts.
    const checksRepeats = !this.#jobs.hasWaited;
    if (checksRepeats && bound && press.screen !== view.screen) {
      const outcome = await this.#stale(ctx, press);
      return 'later' in outcome ? this.#show(ctx, OLD_BUTTON) : this.#show(ctx, outcome);
    }
    if (checksRepeats && !bound && (await wasHandled(ctx))) return this.#show(ctx, SILENT);
    this.#line ??= this.#lineOf(ctx);
    const inSession = view.name === 'study';
    const [asked, waiting] = [openQuestion.get(ctx), pendingConfirmation.get(ctx)];
    let outcome: Outcome;
    try {
      outcome = await step(Object.assign(ctx, this.#running));
    } finally {
      this.command = ctx.invocation?.command.name ?? this.command;
    }
    ctx.journal.label ||= ctx.journal.changed ? `/${excerpt(this.#line.replace(/^\//, '') || this.command, 60)}` : '';
    if ('later' in outcome) {
      this.#running = { invocation: ctx.invocation, confirmed: ctx.confirmed };
      return outcome;
    }
    const passing = outcome.delivery === 'toast' || outcome.delivery === 'silent' || outcome.public;
    const moves = !passing && (!outcome.keepsPreviousButtons || ctx.journal.changed);
    if (!passing && openQuestion.get(ctx) === asked) openQuestion.set(ctx, undefined);
    if (moves) {
      if (pendingConfirmation.get(ctx) === waiting) pendingConfirmation.set(ctx, undefined);
      longCommands.set(ctx, undefined);
      view.screen++;
      view.pressed = bound;
      view.drawnAt = ctx.now;
    }
    if (!bound || (!inSession && moves)) await recordEvent(ctx, press && (passing || !bound) ? undefined : this.#line);
    return this.#show(ctx, outcome);
  }

  /**
   * A press on the screen that a press has just replaced is a double tap. If it comes later, or after a restart, that
   * message still shows the old buttons: its edit was lost, and it is drawn again.
   */
  async #stale(ctx: Context, press: Press): Promise<Outcome> {
    const { view, now } = ctx;
    if (!view.pressed || press.screen !== view.screen - 1) return OLD_BUTTON;
    if (now - view.drawnAt < DOUBLE_TAP_MS && view.drawnAt >= this.#engine.startedAt)
      return toast('Got that already.', false);
    return mapScreen(await redraw(ctx), (screen) => ({ ...screen, ok: false }));
  }

  #lineOf(ctx: Context): string {
    const { input } = this.#message;
    if (input.kind === 'text') return input.text.trim();
    if (input.kind !== 'press') {
      return [input.kind === 'form' ? input.data.split('.')[0] : input.command, ...Object.values(input.values)].join(
        ' ',
      );
    }
    const command = this.#press?.command ?? '';
    return command.startsWith('~') ? (longCommands.get(ctx)?.[Number(command.slice(1))] ?? 'resume') : command;
  }

  #show(ctx: Context, screen: Screen): Shown {
    const shorten = (command: string): string => {
      const commands = longCommands.get(ctx) ?? [];
      if (!commands.includes(command)) commands.push(command);
      // Places must stay as they are, so the oldest are emptied and not removed.
      commands.fill('resume', 0, Math.max(0, commands.length - LONG_COMMANDS_KEPT));
      longCommands.set(ctx, commands);
      return `~${commands.indexOf(command)}`;
    };
    // A public message is not this user's screen, so its buttons do not expire with one.
    const binding = { owner: this.#owner, screen: screen.public ? undefined : ctx.view.screen, shorten };
    return {
      reply: toReply(screen.keepsPreviousButtons ? withWorkingButtons(ctx, screen) : screen, ctx.view.name, binding),
      files: screen.files,
    };
  }

  async #draw({ reply, files }: Shown): Promise<Reply> {
    return files?.some((file) => 'draw' in file)
      ? { ...reply, files: await drawFiles(this.#engine.services, files) }
      : reply;
  }
}
