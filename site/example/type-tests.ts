// Checked by `npm run types`: each misuse below must stay a type error.
import { pipe } from 'katafold/extras'
import { colorPicker, enumPicker, Example, intSlider, textField } from './index.ts'

const initial = { count: 3, name: 'Ann', side: 'left' as 'left' | 'right' }
const range = { min: 0, max: 9 }

pipe(
  Example.configuration(initial, [
    intSlider('Count', 'count', range),
    textField('Name', 'name'),
    enumPicker('Name', 'name', ['Ann', 'Bo']),
    enumPicker('Side', 'side', ['left', 'right']),
    // @ts-expect-error The model has no such property.
    intSlider('Count', 'cuont', range),
    // @ts-expect-error A name is not a number.
    intSlider('Name', 'name', range),
    // @ts-expect-error A count is not text.
    colorPicker('Count', 'count'),
    // @ts-expect-error Not every text is a side.
    textField('Side', 'side'),
    // @ts-expect-error One choice is not a side.
    enumPicker('Side', 'side', ['left', 'up']),
  ]),
  Example.withTitle('Title'),
  Example.animatedWith((from, to, t) => ({ ...to, count: from.count + t })),
  // @ts-expect-error The view is given the model's own type.
  Example.application((model) => new Text(model.colour)),
)
