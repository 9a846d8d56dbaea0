import { commands, type ExtensionContext, window, workspace } from 'vscode';
import { CloseAction, type ErrorHandler, LanguageClient, TransportKind } from 'vscode-languageclient/node';
import type { InitializationOptions } from '../../server/src/lsp/protocol';
import { PAGES_URI } from './diagnostic-pages';

const RESTART_COMMAND = 'parsewright.restartServer';

interface ContributedLanguage {
  readonly id: string;
  readonly extensions: readonly string[];
}

/** The connection to the language server, not yet started. */
export function createClient(context: ExtensionContext): LanguageClient {
  const languages: ContributedLanguage[] = context.extension.packageJSON.contributes.languages;
  const watcher = workspace.createFileSystemWatcher(watchedFiles(languages));
  const client: LanguageClient = new LanguageClient(
    'parsewright',
    'Parsewright',
    { module: context.asAbsolutePath('dist/cli.js'), args: ['lsp'], transport: TransportKind.ipc },
    {
      documentSelector: languages.map(({ id }) => ({ language: id })),
      initializationOptions: (): InitializationOptions => ({
        isTrusted: workspace.isTrusted,
        pagesUri: PAGES_URI,
      }),
      synchronize: { configurationSection: 'parsewright', fileEvents: watcher },
      errorHandler: announceRestarts(() => client),
      middleware: {
        // The old side of a diff would list faults that are already mended.
        handleDiagnostics: (uri, diagnostics, next) => next(uri, uri.scheme === 'git' ? [] : diagnostics),
      },
    },
  );
  const restart = (): Promise<void> => (client.isRunning() ? client.restart() : client.start());
  context.subscriptions.push(
    watcher,
    commands.registerCommand(RESTART_COMMAND, restart),
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  return client;
}

function watchedFiles(languages: readonly ContributedLanguage[]): string {
  const grammars = languages
    .flatMap(({ extensions }) => extensions)
    .flatMap((extension) => [`*${extension}`, `*${extension.toUpperCase()}`]);
  return `**/{${['parsewright.json', '.editorconfig', ...grammars].join(',')}}`;
}

/** The library's policy (restart, unless the server keeps dying), in words that say what happened. */
function announceRestarts(client: () => LanguageClient): ErrorHandler {
  let handler: ErrorHandler | undefined;
  const policy = (): ErrorHandler => (handler ??= client().createDefaultErrorHandler());
  return {
    error: (...details) => policy().error(...details),
    async closed() {
      const result = await policy().closed();
      void announce(client(), result.action === CloseAction.Restart);
      return { ...result, handled: true };
    },
  };
}

async function announce(client: LanguageClient, restarted: boolean): Promise<void> {
  const answer = await (restarted
    ? window.showWarningMessage('The Parsewright server stopped unexpectedly and was restarted.', 'Show Log')
    : window.showErrorMessage(
        'The Parsewright server keeps stopping, so grammars are no longer checked.',
        'Restart',
        'Show Log',
      ));
  if (answer === 'Show Log') client.outputChannel.show();
  if (answer === 'Restart') await commands.executeCommand(RESTART_COMMAND);
}
