import { type Diagnostic, diagnose, withProofs } from '../features/diagnostics';
import { tuneForShortWork } from './engine';
import { Progress } from './progress';
import { REPORTERS, type ReporterName } from './reporters/index';
import { Session, Status } from './session';

export interface CheckOptions {
  readonly reporter: ReporterName;
  readonly quick?: boolean;
  readonly maxWarnings?: number;
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<number> {
  const session = new Session();
  const reporter = await REPORTERS[options.reporter]();
  const files = await session.expand(paths);
  tuneForShortWork();
  const progress = new Progress(files.length);
  let warnings = 0;
  for (const [done, path] of files.entries()) {
    const file = await session.attempt(path, () => session.open(path));
    if (!file || file.document.settings.isExcluded) continue;
    const { document } = file;
    progress.show(done, path);
    const quick = diagnose(document, (error) => session.reportFailure(path, error));
    const search = async (): Promise<Diagnostic[]> =>
      withProofs(document, quick, (await import('../checks/ambiguity')).ambiguities(document));
    const diagnostics = options.quick ? quick : ((await session.attempt(path, search)) ?? quick);
    progress.clear();
    await session.attempt(path, () => process.stdout.write(reporter.file({ path, document, diagnostics })));
    if (document.isTooLarge) session.raise(Status.trouble);
    if (diagnostics.some(({ severity }) => severity === 'error')) session.raise(Status.faults);
    warnings += diagnostics.filter(({ severity }) => severity === 'warning').length;
  }
  process.stdout.write(await reporter.end());
  if (warnings > (options.maxWarnings ?? Infinity)) {
    process.stderr.write(
      `parsewright: Too many warnings: ${warnings}, and --max-warnings allows ${options.maxWarnings}.\n`,
    );
    session.raise(Status.faults);
  }
  return session.status;
}
