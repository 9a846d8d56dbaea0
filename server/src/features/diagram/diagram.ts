import type { Location, Position } from 'vscode-languageserver-types';
import { startRule } from '../../analysis/start';
import type { Document } from '../../workspace/document';
import { draw, type Drawing } from './draw';
import { trackOf, visible } from './lay-track';
import { type Subject, subjectAt, subjectNamed, subjects, users } from './subjects';

export interface Link {
  readonly id: string;
  readonly name: string;
}

/** A rule's or token's diagram, with what is shown around it. */
export interface Diagram extends Link, Drawing {
  readonly kind: Subject['kind'];
  readonly documentation?: string;
  readonly usedBy: readonly Link[];
  readonly isBroken: boolean;
  readonly location?: Location;
}

export interface DiagramRequest {
  /** The subject at this position, else the one with this id, else the start rule. */
  readonly position?: Position;
  readonly id?: string;
  /** In pixels. */
  readonly width: number;
}

export function diagramOf(document: Document, subject: Subject, width: number, isLinked = true): Diagram {
  const { id, kind, documentation, isBroken } = subject;
  const name = visible(subject.name);
  const title = `Railroad diagram of ${name}`;
  return {
    ...draw(trackOf(document.analysis, subject), { title, width, isLinked }),
    id,
    name,
    kind,
    documentation,
    isBroken,
    usedBy: [...(users(document.analysis).get(id) ?? [])].map((user) => ({
      id: user.id,
      name: visible(user.name),
    })),
    location: document.locationOf(subject.nameAt),
  };
}

export function diagramFor(
  document: Document,
  { position, id = '', width }: DiagramRequest,
): Diagram | undefined {
  const all = subjects(document.analysis);
  const subject =
    (position && subjectAt(document, document.offsetAt(position))) ??
    all.get(id) ??
    subjectNamed(document, startRule(document.analysis) ?? '') ??
    all.values().next().value;
  return subject && diagramOf(document, subject, width);
}
