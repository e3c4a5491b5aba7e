// The library's speed targets. Each time is the least of several, so a busy machine matters little.
import { comparePeers } from './extras/peers.ts'
import { compareSizes } from './extras/scaling.ts'

comparePeers()
compareSizes()
