import { PbfReader } from 'pbf';
import { damagedFile } from '../archive.ts';

const VARINT = 0;
const BYTES = 2;

/** The numbers and byte strings of one message, by field number. */
export class Message {
  private readonly fields: [number, number | Uint8Array][] = [];

  constructor(bytes: unknown) {
    if (!(bytes instanceof Uint8Array)) return;
    try {
      new PbfReader(bytes).readFields((field, fields, reader) => {
        if (reader.type === VARINT) fields.push([field, reader.readVarint()]);
        else if (reader.type === BYTES) fields.push([field, reader.readBytes()]);
      }, this.fields);
    } catch {
      throw damagedFile();
    }
  }

  number(field: number): number | undefined {
    return this.values(field).find((value) => typeof value === 'number');
  }

  text(field: number): string {
    const bytes = this.values(field).find((value) => typeof value !== 'number');
    return new TextDecoder().decode(bytes);
  }

  messages(field: number): Message[] {
    return this.values(field).map((value) => new Message(value));
  }

  private values(wanted: number): (number | Uint8Array)[] {
    return this.fields.filter(([field]) => field === wanted).map(([, value]) => value);
  }
}
