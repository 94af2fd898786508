import { asTyped, flag } from '../../base/converters.js';
import { property } from '../../base/property.js';
import { isSimulated } from '../../base/simulated.js';
import { UploadingElement } from '../../base/uploading-element.js';

/** What a control tells its form. */
export interface FormState {
  values: string[];
  /** What the browser gives back when it restores the page. */
  restorable: string;
  /** Why the form cannot be submitted, or empty. */
  problem: string;
  /** What to say when a required control has no value. Empty when that is no fault for now. */
  whenMissing: string;
  /** Where the browser shows either. */
  anchor?: HTMLElement;
}

/** Whether a submission comes from a button that skips the checks, or that only closes the form's dialog. */
export function cancels({ submitter, target }: SubmitEvent): boolean {
  const { formNoValidate, formMethod } = (submitter ?? {}) as Partial<HTMLButtonElement>;
  const formCloses = (target as HTMLFormElement).matches('[method=dialog]');
  return Boolean(formNoValidate) || (formMethod === 'dialog' && !formCloses);
}

/** The parts of a form control that are the same for any value. */
export abstract class FormControl extends UploadingElement {
  /** @internal */
  static readonly formAssociated = true;

  #customMessage = '';
  #required = false;

  /** The form cannot be submitted without a value. */
  @property({ noAccessor: true, converter: flag })
  get required(): boolean {
    return this.#required;
  }

  set required(value: boolean) {
    this.#required = flag(value);
    this.syncForm();
  }

  /** The name under which the value is submitted. */
  @property({ noAccessor: true, converter: asTyped })
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null) {
    if (name == null) this.removeAttribute('name');
    else if (name !== this.getAttribute('name')) this.setAttribute('name', name);
    this.syncForm();
  }

  /** Takes no input, and is left out of the form. */
  @property({ noAccessor: true, converter: flag })
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  // The browser knows a control as disabled only by this attribute, so the property has to write it, and has to take
  // away the disabled="false" that React 18 writes.
  set disabled(value: boolean) {
    this.toggleAttribute('disabled', flag(value));
  }

  /** The form that it belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** Its `<label>` elements. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** As on any form control. */
  get validity(): ValidityState {
    this.syncForm();
    return this.internals.validity;
  }

  /** Why it is invalid, in the page's language. */
  get validationMessage(): string {
    this.syncForm();
    return this.internals.validationMessage;
  }

  /** Whether the form checks it. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** As on any form control. */
  checkValidity(): boolean {
    this.syncForm();
    return isSimulated || this.internals.checkValidity();
  }

  /** As on any form control. */
  reportValidity(): boolean {
    this.syncForm();
    return isSimulated || this.internals.reportValidity();
  }

  /** Makes it invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.syncForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /** @internal */
  protected abstract formState(): FormState;

  /**
   * Tells the form the value and the validity as they are now.
   * @internal
   */
  protected syncForm(): void {
    if (isSimulated) return;
    const { values, restorable, problem, whenMissing, anchor } = this.formState();
    const data = new FormData();
    if (this.name) {
      for (const value of values) data.append(this.name, value);
    }
    this.internals.setFormValue(data, restorable);
    const message = this.#customMessage || problem;
    const valueMissing = this.required && values.length === 0 && whenMissing !== '';
    this.internals.setValidity({ customError: message !== '', valueMissing }, message || whenMissing, anchor);
  }
}
