import { element } from './element.ts'
import type { Field } from './fields.ts'
import type { Choose, Controls, Setup } from './setup.ts'

/** A field for one of the model's properties, whose values that property can hold. */
type FieldOf<Model> = {
  [Property in keyof Model & string]: Field<Property, Model[Property]>
}[keyof Model & string]

function labelled({ label, property, control }: Field<string, unknown>, choose: Choose): Controls {
  const input = control()
  input.addEventListener('input', () => choose(property, input.value, false))
  input.addEventListener('change', () => choose(property, input.value, true))
  // A slider tells assistive technology its own value.
  const reading = element('span', { class: 'kit-reading', 'aria-hidden': 'true' })
  return {
    element: element('label', {}, element('span', {}, label, reading), input),
    show(choices) {
      if (input.value !== choices[property]) input.value = choices[property]
      if (input.type === 'range') reading.textContent = choices[property]
    },
  }
}

/** An example whose model starts as `initial`, with a control for each field. */
export function configuration<Model extends object>(
  initial: Model,
  fields: readonly NoInfer<FieldOf<Model>>[],
): Setup<Model> {
  const all: readonly Field<keyof Model & string, unknown>[] = fields
  const defaults = Object.fromEntries(
    all.map(({ property }) => [property, String(initial[property])]),
  )
  const unfit = all.find(({ property, parse }) => parse(defaults[property]) === undefined)
  if (unfit) {
    const value = defaults[unfit.property]
    throw new RangeError(`The field "${unfit.label}" cannot hold its initial value, ${value}.`)
  }
  return {
    defaults,
    accepts: (name, text) =>
      all.some(({ property, parse }) => property === name && parse(text) !== undefined),
    modelOf: (choices) => ({
      ...initial,
      ...Object.fromEntries(all.map(({ property, parse }) => [property, parse(choices[property])])),
    }),
    controls(choose) {
      const rows = all.map((field) => labelled(field, choose))
      return {
        element: element('div', { class: 'kit-fields' }, ...rows.map((row) => row.element)),
        show: (choices) => rows.forEach((row) => row.show(choices)),
      }
    },
  }
}
