import { expect, it, onTestFinished, vi } from 'vitest';
import { Progress } from './progress';

function written(isTTY: boolean, seconds: number) {
  const write = vi.fn();
  vi.spyOn(process, 'uptime').mockReturnValue(seconds);
  vi.spyOn(process, 'stderr', 'get').mockReturnValue({
    isTTY,
    columns: 12,
    write,
  } as unknown as typeof process.stderr);
  onTestFinished(() => void vi.restoreAllMocks());
  const progress = new Progress(3);
  progress.show(1, 'grammar.jj');
  progress.clear();
  return write.mock.calls.flat();
}

it('shows a line that fits a terminal once a run is long, and then clears it', () => {
  expect(written(true, 2)).toEqual(['\r\x1b[K[2/3] gramm', '\r\x1b[K']);
});

it('shows nothing in a short run or a pipe', () => {
  expect([written(true, 0.1), written(false, 2)]).toEqual([[], []]);
});
