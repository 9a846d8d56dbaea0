import type { Diagram, Link } from './diagram';
import { escapeMarkup } from './markup';
import { DARK, diagramStyle, LIGHT, type Palette } from './style';

const colours = (palette: Palette): string => `
:root { ${Object.entries(palette)
  .map(([name, colour]) => `--${name}: ${colour};`)
  .join(' ')} }${diagramStyle(palette)}`;

const STYLE = `${colours(LIGHT)}
@media screen and (prefers-color-scheme: dark) {${colours(DARK)}}
:root { color-scheme: light dark; --line: color-mix(in srgb, var(--track) 28%, transparent); }
body { margin: 0; background: var(--background); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
body > * { box-sizing: border-box; padding: 20px 28px; overflow-wrap: anywhere; }
a { color: var(--rule); text-decoration: none; }
a:hover { text-decoration: underline; }
h1 { margin: 0; font-size: 26px; }
h2 { margin: 0 0 8px; font-size: 17px; }
h2 a { color: inherit; }
header p, small, .users { color: var(--muted); font-size: 13px; font-weight: normal; }
p { margin: 6px 0; }
nav h2 { color: var(--muted); font-size: 12px; letter-spacing: 0.06em; text-transform: uppercase; }
nav ul { margin: 0 0 20px; padding: 0; columns: 200px; font-size: 14px; list-style: none; }
section { padding: 18px 0; border-top: 1px solid var(--line); break-inside: avoid; }
section:target h2 a { color: var(--rule); }
.comment-text { max-width: 80ch; white-space: pre-wrap; }
.picture { overflow-x: auto; }
.picture svg { display: block; }
@media screen and (min-width: 1000px) {
  nav { position: fixed; inset: 0 auto 0 0; width: 270px; overflow-y: auto; border-right: 1px solid var(--line); }
  header, main { margin-left: 270px; }
  main { padding-top: 0; }
}
`;

/** One page with an index and every diagram. It has no script, and loads nothing. */
export function htmlPage(title: string, notation: string, diagrams: readonly Diagram[]): string {
  const drawn = new Set(diagrams.map(({ id }) => id));
  const link = ({ id, name }: Link): string =>
    drawn.has(id) ? `<a href="#${id}">${escapeMarkup(name)}</a>` : escapeMarkup(name);
  const groups = (['rule', 'token'] as const)
    .map((kind) => ({ kind, members: diagrams.filter((diagram) => diagram.kind === kind) }))
    .filter(({ members }) => members.length);
  const counts = groups.map(({ kind, members: { length } }) => `${length} ${kind}${length > 1 ? 's' : ''}`);
  const { compare } = new Intl.Collator('en');
  const index = groups.map(({ kind, members }) => {
    const items = members.sort((a, b) => compare(a.name, b.name)).map((member) => `<li>${link(member)}</li>`);
    return `<h2>${kind}s</h2>\n<ul>\n${items.join('\n')}\n</ul>`;
  });
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeMarkup(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<header><h1>${escapeMarkup(title)}</h1><p>${[escapeMarkup(notation), ...counts].join(' · ')}</p></header>
<nav aria-label="Index">
${index.join('\n')}
</nav>
<main>
${diagrams.map((diagram) => section(diagram, link)).join('\n')}
</main>
</body>
</html>
`;
}

function section(diagram: Diagram, link: (to: Link) => string): string {
  const { id, kind, documentation, svg, usedBy, isBroken } = diagram;
  return [
    `<section id="${id}">`,
    `<h2>${link(diagram)}${kind === 'token' ? ' <small>token</small>' : ''}</h2>`,
    documentation && `<p class="comment-text">${escapeMarkup(documentation)}</p>`,
    isBroken && '<p><small>It has a syntax error, and is drawn as far as it could be read.</small></p>',
    `<div class="picture">${svg}</div>`,
    usedBy.length && `<p class="users">Used by ${usedBy.map(link).join(', ')}</p>`,
    '</section>',
  ]
    .filter(Boolean)
    .join('\n');
}
