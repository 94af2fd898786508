import { declareProperties, flag } from '../../base/properties.js';
import { UploadingElement } from '../../base/uploading-element.js';

/** The parts of a form control that are the same for any value. */
export class FormControl extends UploadingElement {
  /** @internal */
  static readonly formAssociated = true;

  static {
    declareProperties(this, {
      required: { noAccessor: true },
      name: { noAccessor: true },
      disabled: { noAccessor: true },
    });
  }

  #customMessage = '';
  #required = false;

  /** The form cannot be submitted without a value. */
  get required(): boolean {
    return this.#required;
  }

  set required(value: boolean) {
    this.#required = !!flag.coerce?.(value);
    this.syncForm();
  }

  /** The name under which the value is submitted. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null) {
    if (name == null) this.removeAttribute('name');
    else if (name !== this.getAttribute('name')) this.setAttribute('name', name);
    this.syncForm();
  }

  /** Takes no input, and is left out of the form. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  // The browser knows a control as disabled only by this attribute, so the property has to write it, and has to take
  // away the disabled="false" that React 18 writes.
  set disabled(value: boolean) {
    this.toggleAttribute('disabled', !!flag.coerce?.(value));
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
    return this.internals.checkValidity();
  }

  /** As on any form control. */
  reportValidity(): boolean {
    this.syncForm();
    return this.internals.reportValidity();
  }

  /** Makes it invalid with this message, until it is called with an empty one. */
  setCustomValidity(message: string): void {
    this.#customMessage = message;
    this.syncForm();
  }

  formDisabledCallback(): void {
    this.requestUpdate();
  }

  /**
   * Tells the form the value and the validity as they are now.
   * @internal
   */
  protected syncForm(values: string[] = [], unfit = '', missing = '', anchor?: HTMLElement, restorable?: string): void {
    const data = new FormData();
    for (const value of this.name ? values : []) data.append(this.name, value);
    this.internals.setFormValue(data, restorable);
    const customError = this.#customMessage || unfit;
    const valueMissing = this.required && !values.length && !!missing;
    this.internals.setValidity({ customError: !!customError, valueMissing }, customError || missing, anchor);
  }
}
