import { element } from './element.ts'

/** Edits one property of a model. Its own properties are for the kit alone. */
export interface Field<Property, Value> {
  readonly label: string
  readonly property: Property
  /** `undefined` for text that the control could not have produced. */
  readonly parse: (text: string) => Value | undefined
  readonly control: () => HTMLInputElement | HTMLSelectElement
}

interface Range {
  readonly min: number
  readonly max: number
}

function slider<Property>(
  label: string,
  property: Property,
  { min, max, step }: Range & { readonly step: number },
  fits: (value: number) => boolean,
): Field<Property, number> {
  if (!(fits(min) && fits(max) && min < max && step > 0)) {
    throw new RangeError(`The slider "${label}" cannot go from ${min} to ${max} by ${step}.`)
  }
  return {
    label,
    property,
    parse(text) {
      const value = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/.test(text) ? Number(text) : NaN
      return fits(value) && min <= value && value <= max ? value : undefined
    },
    control: () => element('input', { type: 'range', min, max, step }),
  }
}

/** A slider for a whole number from `min` to `max`. */
export function intSlider<Property extends string>(
  label: string,
  property: Property,
  range: Range,
): Field<Property, number> {
  return slider(label, property, { ...range, step: 1 }, Number.isInteger)
}

/** A slider for any number from `min` to `max`. Without a `step`, it has a hundred. */
export function floatSlider<Property extends string>(
  label: string,
  property: Property,
  { min, max, step }: Range & { readonly step?: number },
): Field<Property, number> {
  const hundredth = Number(((max - min) / 100).toPrecision(12))
  return slider(label, property, { min, max, step: step ?? hundredth }, Number.isFinite)
}

/** One line of text. */
export function textField<Property extends string>(
  label: string,
  property: Property,
): Field<Property, string> {
  const maxlength = 1000
  return {
    label,
    property,
    parse: (text) => (text.length <= maxlength && !/[\r\n]/.test(text) ? text : undefined),
    control: () => element('input', { type: 'text', maxlength, spellcheck: 'false' }),
  }
}

/** A colour, written `#rrggbb`. */
export function colorPicker<Property extends string>(
  label: string,
  property: Property,
): Field<Property, string> {
  return {
    label,
    property,
    parse: (text) => (/^#[\da-f]{6}$/i.test(text) ? text : undefined),
    control: () => element('input', { type: 'color' }),
  }
}

/** One of a list of values. */
export function enumPicker<Property extends string, const Value extends string | number | boolean>(
  label: string,
  property: Property,
  choices: readonly Value[],
): Field<Property, Value> {
  const options = (): HTMLOptionElement[] =>
    choices.map(String).map((value) => element('option', { value }, value))
  return {
    label,
    property,
    parse: (text) => choices.find((choice) => String(choice) === text),
    control: () => element('select', {}, ...options()),
  }
}
