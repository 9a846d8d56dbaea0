import { DEFAULT_STATE, type Fault } from '../../grammar/grammar';
import { type Declaration, type Span, spanOf } from '../../syntax/tree';
import type { Inclusion, Part } from '../notation';
import { builtInContents, isJavaFile, locationOf, locationsIn } from './includes';
import { type CongoLowered, lowered, type Surroundings } from './lower-declaration';
import { type Setting, settingsIn } from './settings';

/** An INCLUDE whose text is not to be had. */
export interface Unseen {
  readonly at: Span;
  readonly contents: 'tokens' | 'anything';
}

/** The declarations of all of a grammar's files, in the order in which CongoCC reads them. */
export class Gathering {
  readonly parts: CongoLowered[] = [];
  readonly files: Part[] = [];
  readonly faults: Fault[] = [];
  readonly unseen: Unseen[] = [];
  /** Those of the root file, which are the ones that count for the whole. */
  readonly settings: readonly Setting[];
  readonly surroundings: Surroundings;

  constructor(root: Part, isJavacc21: boolean) {
    this.settings = settingsOf(root);
    this.surroundings = under(this.settings, { isJavacc21, state: DEFAULT_STATE, ignoresCase: false });
    this.add(root, { ...this.surroundings, ignoresCase: false }, []);
  }

  private add(file: Part, outer: Surroundings, own: readonly Setting[]): void {
    const surroundings = under(own, outer);
    this.files.push(file);
    for (const declaration of file.tree.declarations) {
      this.parts.push(lowered(declaration, surroundings));
      if (declaration.node.kind !== 'include') continue;
      const inclusion = file.included.get(declaration);
      if (inclusion?.kind === 'part') this.add(inclusion.part, surroundings, settingsOf(inclusion.part));
      else this.explain(declaration, inclusion);
    }
  }

  /** There is no inclusion where no file could be looked for. */
  private explain(declaration: Declaration, inclusion: Inclusion | undefined): void {
    const tokens = locationsIn(declaration);
    const locations = tokens.map(locationOf);
    const at = spanOf(declaration, tokens[0] ?? declaration.node);
    const code = 'invalid-declaration';
    if (inclusion?.kind === 'repeated') {
      const message = `${locations[0]} is part of this grammar already, so this INCLUDE does nothing.`;
      this.faults.push({ code, at, message, severity: 'warning' });
      return;
    }
    if (locations.length > 0 && locations.every(isJavaFile)) return;
    const builtIn = locations.map(builtInContents).find(Boolean);
    this.unseen.push({ at, contents: builtIn ?? 'anything' });
    if (!inclusion || builtIn) return;
    const reason = inclusion.kind === 'unreadable' ? inclusion.reason : 'there is no such file';
    this.faults.push({ code, at, message: `Cannot include ${locations.join(' or ')}: ${reason}.` });
  }
}

function settingsOf({ tree }: Part): Setting[] {
  return tree.declarations.filter(({ node }) => node.kind === 'options').flatMap(settingsIn);
}

function under(settings: readonly Setting[], outer: Surroundings): Surroundings {
  const valueOf = (wanted: string): Setting['value'] => settings.findLast(({ key }) => key === wanted)?.value;
  const [state, ignoresCase] = [valueOf('DEFAULT_LEXICAL_STATE'), valueOf('IGNORE_CASE')];
  return {
    isJavacc21: outer.isJavacc21,
    state: typeof state === 'string' ? state : outer.state,
    ignoresCase: typeof ignoresCase === 'boolean' ? ignoresCase : outer.ignoresCase,
  };
}
