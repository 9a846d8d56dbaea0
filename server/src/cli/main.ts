import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { version } from '../../../package.json';
import { REPORTERS } from './reporters/index';

const WRONG_CALL = 2;

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('Expected a whole number.');
  return Number(text);
}

/** Each command's code loads only when it runs, which keeps the start quick. */
function action<Args extends unknown[]>(load: () => Promise<(...args: Args) => number | Promise<number>>) {
  return async (...args: Args): Promise<void> => {
    process.exitCode = await (await load())(...args);
  };
}

const program = new Command('parsewright')
  .description('Checks and formats JavaCC, CongoCC, EBNF and BNF grammars.')
  .version(version)
  .exitOverride();

program
  .command('check')
  .description('report what the editor reports')
  .argument('<paths...>', 'files, folders or globs')
  .addOption(
    new Option('--reporter <name>', 'the form of the output')
      .choices(Object.keys(REPORTERS))
      .default('pretty'),
  )
  .option('--quick', 'leave out the search for ambiguous sentences')
  .option('--max-warnings <n>', 'fail when there are more warnings than this', wholeNumber)
  .action(action(async () => (await import('./check')).check));

program
  .command('format')
  .description('lay grammars out, moving only white space')
  .argument('[paths...]', 'files, folders or globs')
  .option('--check', 'list the files that would change, and write nothing')
  .option('--stdin-filepath <name>', 'filter standard input as if it were this file')
  .action(action(async () => (await import('./format')).format));

program
  .command('parse')
  .description('run a grammar on sample files')
  .argument('<grammar>')
  .argument('<inputs...>', 'the samples')
  .option('--rule <name>', 'the rule or token to start from')
  .addOption(
    new Option('--reporter <name>', 'the form of the output').choices(['tree', 'json']).default('tree'),
  )
  .action(action(async () => (await import('./parse')).parse));

program
  .command('print')
  .description('pretty-print a sample by a style sheet')
  .argument('<grammar>')
  .argument('<input>', 'the sample')
  .requiredOption('--style <file>', 'the style sheet')
  .option('--rule <name>', 'the rule to start from')
  .action(action(async () => (await import('./print')).print));

program
  .command('generate')
  .description('write sentences of a grammar, one a line')
  .argument('<grammar>')
  .option('--rule <name>', 'the rule or token to start from')
  .option('--count <n>', 'how many (default: enough to cover the grammar)', wholeNumber)
  .option('--seed <n>', 'the same seed gives the same sentences (default: 1)', wholeNumber)
  .action(action(async () => (await import('./generate')).generate));

program
  .command('convert')
  .description('write a grammar in another notation to standard output')
  .argument('<grammar>', 'the grammar file')
  .addOption(
    new Option('--to <notation>', 'the notation to write')
      .choices(['javacc', 'iso', 'w3c', 'wirth', 'bnf'])
      .makeOptionMandatory(),
  )
  .action(action(async () => (await import('./convert')).convert));

program
  .command('diagram')
  .description('draw railroad diagrams')
  .argument('<grammar>')
  .requiredOption('--output <file>', 'an .svg or .html file')
  .option('--rule <name>', 'draw only this rule or token')
  .action(action(async () => (await import('./diagram')).diagram));

program
  .command('explain')
  .description("print a diagnostic's page")
  .argument('<code>', 'such as left-recursion')
  .action(action(async () => (await import('./explain')).explain));

program
  .command('lsp')
  .description('serve an editor over the Language Server Protocol')
  .option('--stdio', 'talk over standard input and output (the default)')
  .option('--node-ipc', "talk over Node's IPC channel")
  .option('--clientProcessId <pid>', 'end when this process does')
  .action(async ({ nodeIpc }: { nodeIpc?: boolean }) => {
    const [{ serve }, engine] = await Promise.all([import('../lsp/server'), import('./engine')]);
    serve(nodeIpc ? 'ipc' : 'stdio');
    engine.tuneForShortWork();
    engine.keepHeapSmall();
  });

// A reader such as `head` may leave before we are done.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  process.stderr.write(`parsewright: Cannot write the output: ${error.message}\n`);
  process.exit(WRONG_CALL);
});

program.parseAsync().catch((error: unknown) => {
  if (!(error instanceof CommanderError)) process.stderr.write(`parsewright: Internal error: ${error}\n`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : WRONG_CALL;
});
