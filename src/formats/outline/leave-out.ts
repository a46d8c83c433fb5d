import { t } from '../../protocol/phrase.ts';
import type { Problem } from '../format.ts';
import { listedUpTo, quote } from '../quote.ts';
import { type Kind, nameOf, type Naming, namingsOf } from './leave-out/headings.ts';
import { findRuns } from './leave-out/runs.ts';
import { measure, type Section, sectionsOf } from './leave-out/sections.ts';
import { ANSWERS_HEADING, textOf } from './leave-out/shapes.ts';
import type { Block, Outline } from './outline.ts';

/** This many sections at each end are where an agenda or a closing slide stands. */
const EDGE_SECTIONS = 4;
const NAMES_LISTED = 3;
const LEFT_OUT = {
  contents: 'outline-left-out-contents',
  references: 'outline-left-out-references',
  exercises: 'outline-left-out-exercises',
  objectives: 'outline-left-out-objectives',
  credits: 'outline-left-out-credits',
  closing: 'outline-left-out-closing',
} as const;

/**
 * Takes out what is not there to be learnt: contents, references, exercises without answers, learning objectives,
 * credits and closing slides. Each kind that was found is reported as a minor problem.
 */
export function leaveOut(outline: Outline): Outline {
  const onSlides = outline.pageUnit === 'slide';
  const headings = new Set(outline.blocks.flatMap((block) => (block.type === 'heading' ? [nameOf(block.text)] : [])));
  headings.delete('');
  const names = new Map<Kind, Set<string>>();
  const dropped = new Set<Block>();
  const drop = (kind: Kind, blocks: Block[]): void => {
    names.set(kind, (names.get(kind) ?? new Set<string>()).add(textOf(blocks[0])));
    for (const block of blocks) dropped.add(block);
  };

  const sections = sectionsOf(outline.blocks, onSlides);
  /** The section that was last left out by its name, while those beneath it follow. */
  let parent: (Naming & { level: number }) | undefined;
  for (const [at, section] of sections.entries()) {
    const around = { headings, onSlides, atStart: at < EDGE_SECTIONS, atEnd: at >= sections.length - EDGE_SECTIONS };
    const { heading, body } = withLabel(section);
    if (heading?.type === 'heading' && heading.level <= (parent?.level ?? 0)) parent = undefined;
    const own = heading ? namingsOf(textOf(heading)) : [];
    // What stands beneath must show by its own shape that it belongs, since levels are often guessed.
    const inherited =
      parent && parent.kind !== 'credits' && body.length > 0 ? [{ kind: parent.kind, certain: false }] : [];
    let found = false;
    for (const naming of [...own, ...inherited]) {
      if (naming.kind === 'exercises' && ANSWERS_HEADING.test(nameOf(sections[at + 1]?.heading?.text ?? ''))) continue;
      const hasSubsections = heading?.type === 'heading' && (sections[at + 1]?.heading?.level ?? 0) > heading.level;
      if (!naming.certain && body.length === 0 && hasSubsections) {
        // Its subsections will show whether the name is meant.
        parent ??= { ...naming, level: heading.level };
        continue;
      }
      const count = measure({ body }, naming, around);
      if (count === undefined) continue;
      drop(naming.kind, [...(heading ? [heading] : []), ...body.slice(0, count)]);
      if (own.includes(naming) && heading?.type === 'heading') parent ??= { ...naming, level: heading.level };
      found = true;
      break;
    }
    if (!found && body.length > 0) parent = undefined;
  }

  const rest = outline.blocks.filter((block) => !dropped.has(block));
  for (const { kind, blocks } of findRuns(rest, headings)) drop(kind, blocks);

  const problems = [...names].map(([kind, texts]): Problem => ({
    message: t(LEFT_OUT[kind], { names: listedUpTo([...texts].map(quote), NAMES_LISTED) }),
    minor: true,
  }));
  return {
    ...outline,
    blocks: rest.filter((block) => !dropped.has(block)),
    problems: [...outline.problems, ...problems],
  };
}

/** A section with no heading may be named by its first line, as a slide with only "Thank you" on it is. */
function withLabel({ heading, body }: Section): { heading?: Block; body: Block[] } {
  const [first] = body;
  if (heading || !first || namingsOf(textOf(first)).length === 0) return { heading, body };
  return { heading: first, body: body.slice(1) };
}
