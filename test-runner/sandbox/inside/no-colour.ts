// A Grade holds plain text. Vitest's matchers pick their colours as they load, so this comes first.
import { disableDefaultColors } from 'tinyrainbow'

disableDefaultColors()
