import { ModelFailure } from '../../models/model.ts';
import { objectsIn } from '../../models/output.ts';
import { faultOf, withoutDuplicates } from '../checks.ts';
import type { Draft } from '../draft.ts';
import { type Asking, deadlineFor } from './ask-pieces.ts';
import { TOPIC_CARD, topicRequest } from './requests.ts';
import type { Shortfall } from './shortfall.ts';

const CARDS_PER_CALL = 10;
/** Calls beyond those that the count needs, to make up for cards that do not pass the checks. */
const SPARE_CALLS = 1;

export interface TopicDrafts {
  drafts: Draft[];
  /** Set if there are fewer than were asked for. */
  shortfall?: Shortfall;
}

/** No notes bear these out, so they have no passage. The calls go one by one, each told what has been asked. */
export async function draftOnTopic(topic: string, count: number, asking: Asking): Promise<TopicDrafts> {
  const { model, timeoutMs, onProgress } = asking;
  const deadline = deadlineFor(timeoutMs);
  let drafts: Draft[] = [];
  let shortfall: Shortfall = 'unusable';
  for (let calls = Math.ceil(count / CARDS_PER_CALL) + SPARE_CALLS; calls > 0 && drafts.length < count; calls--) {
    if (performance.now() > deadline) return { drafts, shortfall: 'slow' };
    onProgress?.(drafts.length, count);
    const cards = Math.min(CARDS_PER_CALL, count - drafts.length);
    const asked = drafts.map(({ front }) => front);
    try {
      const { text, ending } = await model.ask(topicRequest(topic, cards, asked));
      if (ending !== 'whole') shortfall = ending;
      const written = objectsIn(text, TOPIC_CARD)
        .slice(0, cards)
        .map(({ question, answer }): Draft => ({
          kind: 'plain',
          front: question,
          back: answer,
          passage: '',
          madeBy: 'model',
        }));
      drafts = withoutDuplicates([...drafts, ...written.filter((draft) => !faultOf(draft))]);
    } catch (error) {
      if (!(error instanceof ModelFailure)) throw error;
      return { drafts, shortfall: error.reason };
    }
    if (drafts.length <= asked.length) break;
  }
  return drafts.length < count ? { drafts, shortfall } : { drafts };
}
