import { describeFault } from '../protocol/fault.ts';
import type { ReplyFile } from '../protocol/reply.ts';
import type { Screen } from './screen.ts';
import type { Services } from './services.ts';

/** A screen's files, with its pictures drawn. One that fails is left out, since the text says the same. */
export async function drawFiles(
  { workers, log }: Services,
  language: string,
  files: Screen['files'] = [],
): Promise<ReplyFile[]> {
  const drawn: ReplyFile[] = [];
  for (const file of files) {
    if (!('draw' in file)) {
      drawn.push(file);
      continue;
    }
    try {
      const bytes = await file.draw(workers, language);
      if (bytes) drawn.push({ name: file.name, kind: file.kind, bytes });
    } catch (error) {
      log.warn({ fault: describeFault(error) }, 'A picture could not be drawn');
    }
  }
  return drawn;
}
