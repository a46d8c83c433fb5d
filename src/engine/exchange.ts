import { excerpt } from '../lib/strings.ts';
import { DEFAULT_LANGUAGE } from '../protocol/catalogue.ts';
import type { Message } from '../protocol/message.ts';
import { t } from '../protocol/phrase.ts';
import { Refusal } from '../protocol/refusal.ts';
import type { Reply } from '../protocol/reply.ts';
import { StoreUnavailable } from '../store/store.ts';
import { ownerTag, parseButtonData, type Press } from './buttons.ts';
import { type Engine, inChatTransaction } from './chat-transaction.ts';
import { type Context, type Later, later, type Outcome, type Step } from './command.ts';
import { answerDuplicate, findDuplicate, STALE_BUTTON } from './deduplicate.ts';
import { dispatch } from './dispatch.ts';
import { drawFiles } from './draw-files.ts';
import { recordEvent } from './events.ts';
import { openQuestion, pendingConfirmation } from './forms.ts';
import { withWorkingButtons } from './invoke.ts';
import { jobToCancel } from './jobs/cancel-button.ts';
import { cancelByButton, showCancelled, withJobControls } from './jobs/controls.ts';
import { CancelPressed, LeaseLost } from './jobs/failure.ts';
import type { Job } from './jobs/parts.ts';
import type { JobWaiter } from './jobs/waiter.ts';
import { clearLongCommands, expandLongCommand, storeLongCommand } from './long-commands.ts';
import { toReply } from './presenter.ts';
import { type Screen, SILENT, toast } from './screen.ts';
import { showRefusal } from './show-refusal.ts';

const JOB_STOPPED: Screen = { ok: false, text: t('job-stopped'), keepsPreviousButtons: true };

/** A reply, and its screen's files, of which the pictures are drawn after the commit. */
interface Presented {
  reply: Reply;
  files?: Screen['files'];
}

/**
 * What a command's screen does to the user's chat.
 * - `transient`: nothing. It is a toast, silent, or a post for the whole group.
 * - `overlay`: it shows below the current screen, whose buttons go on working. It ends an open question.
 * - `replacement`: it becomes the current screen, and the buttons of earlier ones go stale.
 */
type ScreenEffect = 'transient' | 'overlay' | 'replacement';

function effectOf(ctx: Context, screen: Screen): ScreenEffect {
  if (screen.delivery === 'toast' || screen.delivery === 'silent' || screen.public) return 'transient';
  return screen.keepsPreviousButtons && !ctx.journal.changed ? 'overlay' : 'replacement';
}

/** Handles one message: deduplicates it, runs its command and any `later` work, and builds the reply. */
export class Exchange {
  /** The name of the command that ran, for metrics. */
  command = 'none';
  /** The reader's language, as far as it is known yet. */
  language: string;
  readonly #engine: Engine;
  readonly #message: Message;
  readonly #jobs: JobWaiter;
  readonly #owner: string;
  readonly #press: Press | undefined;
  /** The message as a command line. */
  #line: string | undefined;
  /** What to say if a job that it waits for is stopped. */
  #whenStopped = JOB_STOPPED;
  /** A command goes on running in the steps that follow its `later` work. */
  #running: Pick<Context, 'invocation' | 'confirmed'> | undefined;

  constructor(engine: Engine, message: Message, jobs: JobWaiter) {
    this.language = message.language ?? DEFAULT_LANGUAGE;
    this.#engine = engine;
    this.#jobs = jobs;
    this.#message = message;
    this.#owner = ownerTag(message.user);
    this.#press = message.input.kind === 'press' ? parseButtonData(message.input.data) : undefined;
  }

  async reply(): Promise<Reply> {
    const press = this.#press;
    if (this.#message.input.kind === 'press' && !press) return this.#presentWithoutView(STALE_BUTTON).reply;
    if (press?.owner && press.owner !== this.#owner)
      return this.#presentWithoutView(toast(t('press-not-yours'), false)).reply;
    const job = jobToCancel(press?.command);
    if (job !== undefined) return this.#answer((ctx) => cancelByButton(ctx, job));
    return this.#answer((ctx) => withJobControls(ctx, () => dispatch(ctx, this.#line)));
  }

  /** The reply to a message whose process died while it waited for this job. */
  replyAfterCrash(job: Job): Promise<Reply> {
    this.#whenStopped = SILENT;
    return this.#answer(later(async ({ jobs }) => (await jobs.takeOver(job)) ?? SILENT)).catch((error: unknown) => {
      // A job that could not be claimed is still due, and an apology would be repeated at every tick.
      if (this.#jobs.hasWaited || !(error instanceof StoreUnavailable)) throw error;
      return this.#presentWithoutView(SILENT).reply;
    });
  }

  async #answer(first: Step | Later): Promise<Reply> {
    try {
      return await this.#runToReply(first);
    } catch (error) {
      if (error instanceof CancelPressed) return await this.#runToReply(showCancelled);
      if (error instanceof LeaseLost) {
        const screen = error.takenOver ? SILENT : this.#whenStopped;
        return screen === SILENT ? this.#presentWithoutView(SILENT).reply : await this.#runToReply(() => screen);
      }
      if (!(error instanceof Refusal)) throw error;
      return await this.#runToReply((ctx) => showRefusal(ctx, error));
    } finally {
      await this.#jobs.release();
    }
  }

  /** Runs a step in a transaction, then any work that it leaves for after the commit, and so on to a screen. */
  async #runToReply(first: Step | Later): Promise<Reply> {
    const { services } = this.#engine;
    let result = typeof first === 'function' ? await this.#transact(first) : first;
    while ('later' in result) {
      const next = await result.later({ ...services, jobs: this.#jobs });
      result = typeof next === 'function' ? await this.#transact(next) : this.#presentWithoutView(next);
    }
    const { reply, files } = result;
    return files?.length ? { ...reply, files: await drawFiles(services, reply.language, files) } : reply;
  }

  #transact(step: Step): Promise<Presented | Later> {
    const withoutAccount = this.#screenWithoutAccount();
    const work = (ctx: Context): Promise<Presented | Later> => this.#runOnce(ctx, step);
    return inChatTransaction(
      this.#engine,
      this.#message,
      work,
      withoutAccount && (() => this.#presentWithoutView(withoutAccount)),
    );
  }

  /** Neither an old button nor a job may bring an erased account back. Anything else makes a new account. */
  #screenWithoutAccount(): Screen | undefined {
    if (this.#jobs.hasWaited) return this.#whenStopped;
    return this.#press?.screen === undefined ? undefined : toast(t('press-without-account'), false);
  }

  /** Runs a step, unless the message is a duplicate, and applies its screen to the chat's view. */
  async #runOnce(ctx: Context, step: Step): Promise<Presented | Later> {
    this.language = ctx.language;
    // A job finishes once whatever the user has done while it ran, so there is no such check after it has started.
    const duplicate = !this.#jobs.hasWaited && (await findDuplicate(ctx, this.#press?.screen, this.#engine.startedAt));
    if (duplicate) return this.#present(ctx, await answerDuplicate(ctx, duplicate));

    const line = (this.#line ??= this.#lineOf(ctx));
    const before = { view: ctx.view.name, question: openQuestion.get(ctx), confirmation: pendingConfirmation.get(ctx) };
    const outcome = await this.#runStep(ctx, step, line);
    if ('later' in outcome) return outcome;

    const effect = effectOf(ctx, outcome);
    // A question that the step has neither replaced nor answered is over.
    if (effect !== 'transient' && openQuestion.get(ctx) === before.question) openQuestion.set(ctx, undefined);
    if (effect === 'replacement') {
      if (pendingConfirmation.get(ctx) === before.confirmation) pendingConfirmation.set(ctx, undefined);
      this.#advanceScreen(ctx);
    }
    await this.#record(ctx, line, effect === 'replacement' && before.view !== 'study');
    return this.#present(ctx, outcome);
  }

  async #runStep(ctx: Context, step: Step, line: string): Promise<Outcome> {
    try {
      const outcome = await step(Object.assign(ctx, this.#running));
      if ('later' in outcome) this.#running = { invocation: ctx.invocation, confirmed: ctx.confirmed };
      // If the command gave its undo step no label, the command line is the label.
      const name = line.replace(/^\//, '') || (ctx.invocation?.command.name ?? this.command);
      if (ctx.journal.changed) ctx.journal.label ??= `/${excerpt(name, 60)}`;
      return outcome;
    } finally {
      this.command = ctx.invocation?.command.name ?? this.command;
    }
  }

  #advanceScreen(ctx: Context): void {
    clearLongCommands(ctx);
    ctx.view.screen++;
    ctx.view.pressed = this.#press?.screen !== undefined;
    ctx.view.drawnAt = ctx.now;
  }

  /** Stores the event's id where that is its idempotency key, and its line where `history` lists it. */
  async #record(ctx: Context, line: string, navigated: boolean): Promise<void> {
    const press = this.#press;
    if (!press) await recordEvent(ctx, line);
    else if (press.screen === undefined) await recordEvent(ctx, undefined);
    // Presses in a session are left out, or they would be all that `history` shows.
    else if (navigated) await recordEvent(ctx, line);
  }

  #lineOf(ctx: Context): string {
    const { input } = this.#message;
    if (input.kind === 'text') return input.text.trim();
    if (input.kind === 'press') return expandLongCommand(ctx, this.#press?.command ?? '');
    const word = input.kind === 'form' ? input.data.split('.')[0] : input.command;
    return [word, ...Object.values(input.values)].join(' ');
  }

  #present(ctx: Context, screen: Screen): Presented {
    const reply = toReply(screen.keepsPreviousButtons ? withWorkingButtons(ctx, screen) : screen, {
      language: ctx.language,
      view: ctx.view.name,
      owner: this.#owner,
      // A public message is not this user's screen, so its buttons do not expire with one.
      screen: screen.public ? undefined : ctx.view.screen,
      shorten: (command) => storeLongCommand(ctx, command),
    });
    return { reply, files: screen.files };
  }

  /** For a screen that is shown outside a transaction, and so belongs to no view. */
  #presentWithoutView(screen: Screen): Presented {
    return { reply: toReply(screen, { language: this.language, owner: this.#owner }), files: screen.files };
  }
}
