import { MB } from '../../src/lib/limits.ts';
import { t } from '../../src/protocol/phrase.ts';
import { AttachmentError } from '../../src/protocol/refusal.ts';

const STALL_MS = 15_000;
const TOTAL_MS = 180_000;

export function tooLarge(maxBytes: number): AttachmentError {
  return new AttachmentError(t('upload-too-large', { megabytes: Number((maxBytes / MB).toPrecision(3)) }));
}

/**
 * Fetches an upload, giving up when it stalls or passes the cap. No error holds the address, which may hold a token.
 */
export async function download(url: string, maxBytes: number, stallMs = STALL_MS): Promise<Uint8Array> {
  const abort = new AbortController();
  const stall = setTimeout(() => abort.abort(), stallMs);
  const deadline = setTimeout(() => abort.abort(), TOTAL_MS);
  try {
    const response = await fetch(url, { signal: abort.signal });
    if (!response.ok || !response.body) throw new Error('refused');
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body as AsyncIterable<Uint8Array>) {
      stall.refresh();
      size += chunk.length;
      if (size > maxBytes) throw tooLarge(maxBytes);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof AttachmentError) throw error;
    throw new AttachmentError(abort.signal.aborted ? t('upload-download-stalled') : t('upload-download-failed'));
  } finally {
    clearTimeout(stall);
    clearTimeout(deadline);
    abort.abort();
  }
}
