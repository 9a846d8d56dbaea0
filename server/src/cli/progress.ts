const QUIET_MS = 500;

/** A line on the terminal that says how far a long run is. Pipes and short runs see nothing. */
export class Progress {
  private readonly started = performance.now();
  private isShown = false;

  constructor(
    private readonly total: number,
    private readonly stream: Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'> = process.stderr,
  ) {}

  show(done: number, path: string): void {
    if (!this.stream.isTTY || performance.now() - this.started < QUIET_MS) return;
    this.stream.write(`\r\x1b[K${`[${done + 1}/${this.total}] ${path}`.slice(0, this.stream.columns - 1)}`);
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.stream.write('\r\x1b[K');
    this.isShown = false;
  }
}
