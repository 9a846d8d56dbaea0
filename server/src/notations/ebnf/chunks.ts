// The vote adds up chunks of the text, so after an edit only the chunk that changed is looked at again.
import { Counted } from './counted';
import { Draft } from './outline';
import { type Skeleton, skeletonOf } from './skeleton';

export class Chunk {
  readonly written: Counted;
  readonly skeleton: Skeleton;
  readonly draft: Draft;
  private uncommented?: Draft;

  constructor(text: string) {
    this.written = new Counted(text);
    this.skeleton = skeletonOf(text);
    this.draft = new Draft(this.skeleton.text);
  }

  get draftWithoutSemicolonComments(): Draft {
    return (this.uncommented ??= new Draft(this.skeleton.text.replace(/;[ \t]*[^\s;].*/g, '')));
  }
}

const LEAST_LENGTH = 2000;
/** One head in so many may start a chunk. Its own text decides, so the cuts after an edit soon fall as before. */
const RARITY = 3;
const BNF_HEAD = /\n[ \t]*(<[^<>\n]{1,200}>|\w[\w-]{0,200})\s{0,80}::=/g;
const OTHER_HEAD = /\n[ \t]*(<[^<>\n]{1,200}>|\w[\w -]{0,80}\b)\s{0,80}(?:=|->|<-|:)\s/g;

/** The chunks of the latest few long texts, newest first. */
const remembered: Map<string, Chunk>[] = [];
const MOST_REMEMBERED = 3;

/** Cuts before rules, and never inside a comment or code. The cuts depend on the text alone. */
export function chunksOf(text: string): Chunk[] {
  if (text.length < LEAST_LENGTH * 2) return [new Chunk(text)];
  const head = text.includes('::=') ? BNF_HEAD : OTHER_HEAD;
  const byText = new Map<string, Chunk>();
  const chunks: Chunk[] = [];
  for (let start = 0, length = LEAST_LENGTH; start < text.length;) {
    const end = nextCut(text, head, start + length);
    const part = text.slice(start, end);
    const chunk = remembered.find((known) => known.has(part))?.get(part) ?? new Chunk(part);
    byText.set(part, chunk);
    if (chunk.skeleton.isUnfinished && end < text.length) length = part.length * 2;
    else {
      chunks.push(chunk);
      [start, length] = [end, LEAST_LENGTH];
    }
  }
  remembered.splice(0, Infinity, byText, ...remembered.slice(0, MOST_REMEMBERED - 1));
  return chunks;
}

function nextCut(text: string, head: RegExp, from: number): number {
  head.lastIndex = from;
  for (let found; (found = head.exec(text));) {
    const [, name] = found;
    if ((name.length + name.charCodeAt(name.length - 1)) % RARITY === 0) return found.index + 1;
  }
  return text.length;
}
