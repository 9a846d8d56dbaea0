const QUIET_SECONDS = 0.5;

/** A line on the terminal that says how far a long run is. Pipes and short runs see nothing. */
export class Progress {
  private isShown = false;

  constructor(private readonly total: number) {}

  show(done: number, path: string): void {
    if (process.uptime() < QUIET_SECONDS || !process.stderr.isTTY) return;
    process.stderr.write(
      `\r\x1b[K${`[${done + 1}/${this.total}] ${path}`.slice(0, process.stderr.columns - 1)}`,
    );
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}
