import type { ReactiveController, ReactiveElement } from '@lit/reactive-element';
import { CldError, effectValue, notImplemented, toCldError, type EffectOptions } from '@cld-elements/core';
import { effectNames } from '../../base/effect-names.js';
import { emitError } from '../../base/events.js';

type EffectHost = ReactiveElement & EffectOptions & { error?: CldError };

/**
 * Leaves out an element's own effects that cannot be applied, and reports each once. These names are common in other
 * markup, so a picture that has one with another meaning still shows.
 */
class OwnEffects implements ReactiveController {
  readonly #reported = new Set<string>();
  /** There is no list of Cloudinary's effects, so only its refusal tells that one does not exist. */
  #refusedEffect?: string;
  #sentEffect?: string;

  constructor(private readonly host: EffectHost) {
    host.addController(this);
  }

  usable(options: EffectOptions): EffectOptions {
    const effects: EffectOptions = {};
    for (const name of effectNames) {
      try {
        effects[name] = effectValue(name, options[name]);
      } catch (error) {
        effects[name] = undefined;
        this.#report(toCldError(error));
      }
    }
    if (effects.effect === this.#refusedEffect) effects.effect = undefined;
    this.#sentEffect = effects.effect ?? undefined;
    return effects;
  }

  hostUpdated(): void {
    const effect = this.#sentEffect;
    const { status, message = '' } = this.host.error ?? {};
    const isRefusal = status === 400 || status === notImplemented;
    if (!effect || !isRefusal || !message.toLowerCase().includes(effect.replace(/:.*/, '').toLowerCase())) return;
    this.#refusedEffect = effect;
    this.#report(new CldError('invalid-option', `effect takes one of Cloudinary's effects; not "${effect}".`));
    this.host.requestUpdate();
  }

  #report(error: CldError): void {
    if (this.#reported.has(error.message)) return;
    this.#reported.add(error.message);
    // After the update that is running, which would miss what a listener changes.
    queueMicrotask(() => emitError(this.host, error));
  }
}

const byHost = new WeakMap<ReactiveElement, OwnEffects>();

/** The effects among an element's options, without those that cannot be applied. */
export function usableEffects(host: ReactiveElement, options: EffectOptions): EffectOptions {
  const effects = byHost.get(host) ?? new OwnEffects(host);
  byHost.set(host, effects);
  return effects.usable(options);
}
