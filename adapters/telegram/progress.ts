import type { Text } from '../../src/core/text.ts';
import type { Context } from './context.ts';
import { faultFields } from './errors.ts';
import type { Place } from './parts.ts';
import type { Old, Screens } from './screens.ts';

/** Shows long work in one message, edited now and then. Work that ends quickly shows nothing. */
export class Progress {
  readonly #context: Context;
  readonly #screens: Screens;
  readonly #place: Place;
  #latest: Text | undefined;
  #shown: Old | undefined;
  #timer: NodeJS.Timeout | undefined;
  #drawing: Promise<void> | undefined;
  #ended = false;

  constructor(context: Context, screens: Screens, place: Place) {
    this.#context = context;
    this.#screens = screens;
    this.#place = place;
  }

  report(text: Text): void {
    this.#latest = text;
    this.#schedule();
  }

  /** Resolves to the message that shows the progress, if there is one, once no edit of it is under way. */
  async end(): Promise<Old | undefined> {
    this.#ended = true;
    clearTimeout(this.#timer);
    await this.#drawing;
    return this.#shown;
  }

  #schedule(): void {
    if (this.#ended || this.#timer || !this.#latest) return;
    const wait = this.#context.timing.progressMs * (this.#shown ? 2 : 1);
    this.#timer = setTimeout(() => {
      this.#drawing = this.#draw();
    }, wait);
  }

  async #draw(): Promise<void> {
    const content = { text: ['⏳ ', ...(this.#latest ?? [])], buttons: [], files: [] };
    this.#latest = undefined;
    try {
      this.#shown = { id: await this.#screens.show(this.#place, content, this.#shown) };
    } catch (error) {
      this.#context.log.debug(faultFields(error), 'Progress could not be shown');
    }
    this.#timer = undefined;
    this.#schedule();
  }
}
