// The parts of the ES2025 lib that Node 20 lacks. core-js leaves a sound native one in place.
import 'core-js/es/iterator/index.js'
import 'core-js/es/map/group-by.js'
import 'core-js/es/object/group-by.js'
import 'core-js/es/promise/try.js'
import 'core-js/es/promise/with-resolvers.js'
import 'core-js/es/regexp/escape.js'
import 'core-js/es/set/index.js'
