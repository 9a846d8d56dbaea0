/** By length. Copying one is quicker than filling a new array. */
const EMPTY_WORDS: number[][] = [];

/** A set of small numbers. Sets that meet must have been made for like capacities. */
export class BitSet {
  // A plain array: typed ones cost far more to allocate, and these are made by the thousand.
  private readonly words: number[];

  constructor(readonly capacity: number) {
    this.words = (EMPTY_WORDS[(capacity + 31) >> 5] ??= Array.from(
      { length: (capacity + 31) >> 5 },
      () => 0,
    )).slice();
  }

  /** Whether sets made for these capacities may meet. */
  static areAlike(capacity: number, other: number): boolean {
    return (capacity + 31) >> 5 === (other + 31) >> 5;
  }

  has(member: number): boolean {
    return (this.words[member >> 5] & (1 << member)) !== 0;
  }

  add(member: number): void {
    this.words[member >> 5] |= 1 << member;
  }

  delete(member: number): void {
    this.words[member >> 5] &= ~(1 << member);
  }

  addAll({ words }: BitSet): this {
    for (let i = 0; i < words.length; i++) this.words[i] |= words[i];
    return this;
  }

  keepOnly({ words }: BitSet): this {
    for (let i = 0; i < words.length; i++) this.words[i] &= words[i];
    return this;
  }

  deleteAll({ words }: BitSet): this {
    for (let i = 0; i < words.length; i++) this.words[i] &= ~words[i];
    return this;
  }

  intersects({ words }: BitSet): boolean {
    for (let i = 0; i < words.length; i++) if (this.words[i] & words[i]) return true;
    return false;
  }

  equals({ words }: BitSet): boolean {
    for (let i = 0; i < words.length; i++) if (this.words[i] !== words[i]) return false;
    return words.length === this.words.length;
  }

  copy(): BitSet {
    return new BitSet(this.capacity).addAll(this);
  }

  isEmpty(): boolean {
    return !this.intersects(this);
  }

  members(): number[] {
    const members: number[] = [];
    this.words.forEach((word, i) => {
      for (let rest = word; rest; rest &= rest - 1) members.push(i * 32 + 31 - Math.clz32(rest & -rest));
    });
    return members;
  }
}
