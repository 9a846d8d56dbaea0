import type { Diagram, Link } from '../../../server/src/features/diagram/diagram';
import { diagramStyle } from '../../../server/src/features/diagram/style';
import type { FromDiagram, ToDiagram } from '../panels/messages';
import { button, connect, element, fill } from './dom';

const MAX_USERS = 200;

const host = connect<ToDiagram, FromDiagram>();
const back = button('←', () => host.send({ kind: 'back' }), { 'aria-label': 'Back', title: 'Back' });
const heading = element('h1', { tabindex: -1 });
const header = element(
  'header',
  { class: 'toolbar', hidden: '' },
  back,
  heading,
  button('Export SVG', () => host.send({ kind: 'export', format: 'svg' }), { title: 'Save this diagram' }),
  button('Export HTML', () => host.send({ kind: 'export', format: 'html' }), {
    title: 'Save the whole grammar as one page',
  }),
);
const main = element('main');
let shown = '';

function applyTheme(): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    diagramStyle({
      background: 'transparent',
      text: 'var(--vscode-editor-foreground)',
      muted: 'var(--muted)',
      track: 'var(--track)',
      rule: 'var(--rule)',
      token: 'var(--token)',
      literal: 'var(--literal)',
    }),
  );
  document.adoptedStyleSheets = [sheet];
}

function show(diagram: Diagram): void {
  const { name, kind, documentation, isBroken, svg, usedBy } = diagram;
  const picture = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const hadFocus = main.contains(document.activeElement);
  fill(heading, [name, element('small', {}, kind)]);
  fill(main, [
    documentation && element('p', { class: 'documentation' }, documentation),
    isBroken &&
      element('p', { class: 'broken' }, 'It has a syntax error, and is drawn as far as it could be read.'),
    element('div', { class: 'picture' }, picture),
    usersOf(usedBy),
  ]);
  if (hadFocus) heading.focus();
}

function usersOf(users: readonly Link[]): HTMLElement | false {
  const links = users.slice(0, MAX_USERS).map(({ id, name }) => element('a', { href: `#${id}` }, name));
  const rest = users.length > MAX_USERS && `and ${users.length - MAX_USERS} more`;
  return (
    links.length > 0 &&
    element('nav', { 'aria-label': 'Used by' }, element('h2', {}, 'Used by'), ...links, rest)
  );
}

// Enter on a link is a click too.
main.addEventListener('click', (event) => {
  const address = (event.target as Element).closest('a')?.getAttribute('href');
  if (!address) return;
  event.preventDefault();
  // VS Code would open the link itself.
  event.stopPropagation();
  host.send({ kind: 'go', id: address.slice(1) });
});

host.listen((message) => {
  header.hidden = message.kind === 'nothing';
  if (message.kind === 'diagram') back.disabled = !message.canGoBack;
  // A move of the cursor within a rule keeps the focus and the scroll position.
  const key = JSON.stringify(message.kind === 'diagram' ? { ...message.diagram, location: 0 } : message);
  if (key === shown) return;
  shown = key;
  if (message.kind === 'diagram') show(message.diagram);
  else fill(main, [element('p', { class: 'hint' }, message.reason)]);
});

applyTheme();
document.body.append(header, main);
new ResizeObserver(([{ contentRect }]) => {
  if (contentRect.width) host.send({ kind: 'width', width: Math.floor(contentRect.width) });
}).observe(main);
