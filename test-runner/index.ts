export type { Probe } from '../track/probe.ts'
