import type { Class } from '../language/classes.js';
import { isObject, isPlainObject } from '../language/objects.js';
import { findInstanceField, getInstanceField } from '../reflect/lookup.js';
import { readField } from '../reflect/read-field.js';
import type { DeclaredField } from '../registry/declared-field.js';
import { className, FieldError, labelOf, show } from '../registry/field-error.js';
import { layoutOf, type Layout } from '../registry/layout.js';
import { kindOf } from '../types/value-kind.js';
import { canHold, ElementStep, noSuchElement } from './elements.js';
import { placeOf, UNKNOWN_PLACE, type Place, type Step } from './path-places.js';
import { keysReadBy, selectedToken, selectedTokenIn } from './path-selector.js';
import { findNamed, nameToken, tokenize, type Token } from './path-text.js';

/**
 * The steps of a path. They are checked at once as far as the declared types tell them. Past a link of unknown type,
 * only the value at hand can.
 */
export class PathRoute {
  readonly name: string;
  readonly #tokens: Token[];
  /** The keys of a selector, one for each token. */
  readonly #selected: readonly (string | symbol)[] | undefined;
  /** By the index of their first token. */
  readonly #planned: Step[] = [];

  constructor(owner: Class, path: unknown) {
    this.#selected = typeof path === 'string' ? undefined : keysReadBy(owner, path);
    this.#tokens =
      this.#selected?.map((key, at) => (at === 0 ? nameToken(key) : selectedToken(key, UNKNOWN_PLACE))) ??
      tokenize(path as string);
    let step: Step | undefined;
    do {
      const at = step?.next ?? 0;
      step = this.#plan(at, step ? placeOf(step.type()) : { owner }, step?.label ?? className(owner));
      if (step) this.#planned[at] = step;
    } while (step && !this.endsWith(step));
    this.name = this.#tokens
      .map(({ text }) => text)
      .join('')
      .slice(1);
  }

  /** The first step, which the class always tells. */
  get first(): Step {
    return this.#planned[0] as Step;
  }

  endsWith(step: Step): boolean {
    return step.next === this.#tokens.length;
  }

  /** The step on from what `previous` led to; `undefined` if it is for another variant than `holder`. */
  after(previous: Step, holder: unknown): Step | undefined {
    const { next: at, label } = previous;
    const planned = this.#planned[at];
    if (planned) return planned;

    let token = this.#tokens[at] as Token;
    const layout = layoutOf(isObject(holder) ? holder : Object(holder));
    const step = this.#findField(layout, at);
    if (step) return step;
    const place = placeOf(previous.type());
    const selected = this.#selected?.[at];
    if (selected !== undefined) token = selectedTokenIn(holder, selected, place);
    if (token.kind === 'key' || token.kind === 'id') return new ElementStep(token, at + 1, place, label);

    const variants = [...(place.variants?.values() ?? [])];
    const isVariant = variants.some((variant) => holder instanceof variant);
    if (isVariant && variants.some((variant) => this.#findField(layoutOf(variant), at))) return undefined;
    return refuse(token, label, layout, isPlainObject(holder) || kindOf(holder) === 'map');
  }

  #plan(at: number, place: Place, label: string): Step | undefined {
    const selected = this.#selected?.[at];
    if (selected !== undefined) this.#tokens[at] = selectedToken(selected, place);
    const token = this.#tokens[at] as Token;
    const layout = place.owner && layoutOf(place.owner);
    if (token.kind === 'key' || token.kind === 'id') {
      if (place.collection === 'any') return undefined;
      if (!place.collection || !canHold(place.collection, token)) throw noSuchElement(label, token);
      return new ElementStep(token, at + 1, place, label);
    }
    const step = layout && this.#findField(layout, at);
    return step || (place.isOpen && token.kind === 'name') ? step : refuse(token, label, layout);
  }

  #findField(layout: Layout, at: number): Step | undefined {
    const selected = this.#selected?.[at];
    if (selected === undefined) {
      const named = this.#tokens[at]?.kind === 'name' ? findNamed(layout, this.#tokens, at) : undefined;
      return named && fieldStep(named.field, at + named.length);
    }
    const field = findInstanceField(layout, selected);
    return field && fieldStep(field, at + 1);
  }
}

function fieldStep(field: DeclaredField, next: number): Step {
  return {
    label: labelOf(field),
    next,
    type: () => field.type,
    get: (holder) => readField(field, holder),
    set: (holder, value) => {
      field.set(holder, value);
    },
  };
}

function refuse(token: Token, label: string, layout: Layout | undefined, hasKeys = false): never {
  if (token.kind !== 'name') throw noSuchElement(label, token);
  if (!layout)
    throw new FieldError(
      'NO_SUCH_FIELD',
      `${label} has no field ${show(token.key)}, nor any other. End the path there.`,
    );
  if (!hasKeys) getInstanceField(layout, token.key);
  throw new FieldError(
    'NO_SUCH_FIELD',
    `${label} has no field ${show(token.key)}. For an element, write [${show(token.key)}].`,
  );
}
