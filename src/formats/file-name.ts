/** Leaves room for an extension and a part number within the usual 255 bytes. */
const MAX_STEM_BYTES = 180;
const FORBIDDEN = /[\p{Cc}<>:"/\\|?*]+/gu;
const DIRECTION_MARKS = /[\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** A name that Windows, macOS and Linux all accept and none reads as a path. `extension` has no dot. */
export function safeFileName(name: string, extension: string): string {
  const plain = name.toWellFormed().normalize('NFC').replace(DIRECTION_MARKS, '').replaceAll('::', ' - ');
  const spaced = plain.replace(FORBIDDEN, ' ').replace(/\s+/g, ' ');
  const stem = shorten(spaced.replace(/^[ .~-]+/, '')).replace(/[ .]+$/, '') || 'deck';
  // Anki takes a file called collection.apkg as a replacement for the user's whole collection.
  const replacesCollection = extension === 'apkg' && /^(collection$|backup-)/i.test(stem);
  return `${WINDOWS_DEVICE.test(stem) || replacesCollection ? '_' : ''}${stem}.${extension}`;
}

function shorten(text: string): string {
  const { read } = new TextEncoder().encodeInto(text, new Uint8Array(MAX_STEM_BYTES));
  return text.slice(0, read);
}
